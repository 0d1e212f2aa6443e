// Standardises a sample to mean 0 and standard deviation 1.
extern fn sqrt(x: Rat) -> Rat;
fn zScores(xs: [Rat]) -> [Rat] {
  var n := length(xs);
  var mean: Rat := 0;
  for (i : range(0, n)) { mean := mean + xs[i]; }
  mean := mean / n;
  var ss: Rat := 0;
  for (i : range(0, n)) { ss := ss + (xs[i] - mean) * (xs[i] - mean); }
  var sd := sqrt(ss / (n - 1));
  for (i : range(0, n)) { xs[i] := (xs[i] - mean) / sd; }
  return xs;
}
---
extern fn sqrt(x: Rat) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn zScores(xs: [Rat]) -> [Rat] {
  var mean := sum(xs) / length(xs);
  var centred := map((x: Rat) => x - mean, xs);
  var sd := sqrt(sum(map((d: Rat) => d * d, centred)) / (length(xs) - 1));
  return map((d: Rat) => d / sd, centred);
}
