// Training errors of the stump x > t for each candidate threshold.
fn stumpErrors(xs: [Rat], ys: [Bool], thresholds: [Rat]) -> [Rat * Int] requires (length(xs) == length(ys)) {
  var out: [Rat * Int] := [];
  for (t : thresholds) {
    var errors := 0;
    for (i : range(0, length(xs))) {
      var guess := xs[i] > t;
      if (guess != ys[i]) { errors := errors + 1; }
    }
    out := out ++ [(t, errors)];
  }
  return out;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn stumpErrors(xs: [Rat], ys: [Bool], thresholds: [Rat]) -> [Rat * Int] {
  var data := zip(xs, ys);
  return map((t: Rat) => (t, total(map((x, y) => if (x > t) == y then 0 else 1, data))), thresholds);
}
