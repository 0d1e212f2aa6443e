// The mean of each bootstrap resample, drawn with a given index generator.
extern fn draw(replicate: Int, position: Int) -> Int;
fn bootstrap(xs: [Rat], reps: Int) -> [Rat] {
  var n := length(xs);
  var means: [Rat] := [];
  var b := 0;
  while (b < reps) {
    var s: Rat := 0;
    for (i : range(0, n)) { s := s + xs[draw(b, i) % n]; }
    means := means ++ [s / n];
    b := b + 1;
  }
  return means;
}
---
extern fn draw(replicate: Int, position: Int) -> Int;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn resample(xs: [Rat], b: Int) -> [Rat] { return map((i: Int) => xs[draw(b, i) % length(xs)], range(0, length(xs))); }
fn bootstrap(xs: [Rat], reps: Int) -> [Rat] {
  return map((s: [Rat]) => sum(s) / length(s), map((b: Int) => resample(xs, b), range(0, reps)));
}
