// The mode of a sample with its count; the earliest value wins a tie.
fn mode(xs: [Int]) -> Int * Int {
  var freq: [Int * Int] := [];
  for (x : xs) {
    match freq{x} with
    | none: () => { freq{x} := 1; }
    | c: Int => { freq{x} := c + 1; }
    end
  }
  var best := 0;
  var bestCount := 0;
  for ((v, c) : freq) {
    if (c > bestCount) { best := v; bestCount := c; }
  }
  return (best, bestCount);
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn mode(xs: [Int]) -> Int * Int {
  var freq := reduceByKey(plus, 0, map((x: Int) => (x, 1), xs));
  return fold((a: Int * Int) (b: Int * Int) => if snd a >= snd b then a else b, (0, 0), freq);
}
