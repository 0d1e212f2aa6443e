// Pearson's goodness-of-fit statistic over the cells with a positive expectation.
fn chiSquare(observed: [Int], expected: [Rat]) -> Rat requires (length(observed) == length(expected)) {
  var chi: Rat := 0;
  var i := 0;
  while (i < length(observed)) {
    if (expected[i] > 0) {
      var d := observed[i] - expected[i];
      chi := chi + d * d / expected[i];
    }
    i := i + 1;
  }
  return chi;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn chiSquare(observed: [Int], expected: [Rat]) -> Rat {
  var cells := filter((o, e) => e > 0, zip(observed, expected));
  return sum(map((o, e) => (o - e) * (o - e) / e, cells));
}
