// The sample covariance of two columns over the rows where neither value is missing, and their number.
fn covariance(rows: [(() + Rat) * (() + Rat)]) -> Rat * Int {
  var n := 0;
  var sx: Rat := 0;
  var sy: Rat := 0;
  var sxy: Rat := 0;
  for ((a, b) : rows) {
    match a with
    | missing: () => { }
    | x: Rat => {
      match b with
      | missing: () => { }
      | y: Rat => {
        n := n + 1;
        sx := sx + x;
        sy := sy + y;
        sxy := sxy + x * y;
      }
      end
    }
    end
  }
  return ((sxy - sx * sy / n) / (n - 1), n);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn addPairs(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn present(cell: () + Rat) -> [Rat] {
  match cell with | missing: () => { return []; } | x: Rat => { return [x]; } end
}
fn covariance(rows: [(() + Rat) * (() + Rat)]) -> Rat * Int {
  var complete := flatMap((a, b) => flatMap(x => map(y => (x, y), present(b)), present(a)), rows);
  var n := length complete;
  var sums := fold(addPairs, (0, 0), complete);
  return ((sum(map((x, y) => x * y, complete)) - fst sums * snd sums / n) / (n - 1), n);
}
