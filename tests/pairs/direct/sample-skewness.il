// Skewness from the second and third central moments.
extern fn sqrt(x: Rat) -> Rat;
fn skewness(xs: [Rat]) -> Rat {
  var n := length(xs);
  var s: Rat := 0;
  for (x : xs) { s := s + x; }
  var mean := s / n;
  var m2: Rat := 0;
  var m3: Rat := 0;
  for (x : xs) {
    var d := x - mean;
    m2 := m2 + d * d / n;
    m3 := m3 + d * d * d / n;
  }
  return m3 / (m2 * sqrt(m2));
}
---
extern fn sqrt(x: Rat) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn skewness(xs: [Rat]) -> Rat {
  var mean := sum(xs) / length(xs);
  var ds := map((x: Rat) => x - mean, xs);
  var m2 := sum(map((d: Rat) => d * d, ds)) / length(xs);
  var m3 := sum(map((d: Rat) => d * d * d, ds)) / length(xs);
  return m3 / (m2 * sqrt(m2));
}
