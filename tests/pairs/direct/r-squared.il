// Coefficient of determination of a fit.
fn rSquared(actual: [Rat], fitted: [Rat]) -> Rat requires (length(actual) == length(fitted)) {
  var n := length(actual);
  var mean: Rat := 0;
  for (y : actual) { mean := mean + y; }
  mean := mean / n;
  var ssRes: Rat := 0;
  var ssTot: Rat := 0;
  for (i : range(0, n)) {
    ssRes := ssRes + (actual[i] - fitted[i]) * (actual[i] - fitted[i]);
    ssTot := ssTot + (actual[i] - mean) * (actual[i] - mean);
  }
  return 1 - ssRes / ssTot;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn square(x: Rat) -> Rat { return x * x; }
fn rSquared(actual: [Rat], fitted: [Rat]) -> Rat {
  var mean := sum(actual) / length(actual);
  var ssTot := sum(map(square, map((y: Rat) => y - mean, actual)));
  var ssRes := sum(map((y, f) => square(y - f), zip(actual, fitted)));
  return 1 - ssRes / ssTot;
}
