// The number of runs above and below the mean of a series, with the number expected by chance.
fn runsTest(xs: [Rat]) -> Int * Rat requires (length xs > 0) {
  var mean: Rat := 0;
  for (x : xs) { mean := mean + x; }
  mean := mean / length xs;
  var above := 0;
  var below := 0;
  var runs := 1;
  for (i : range(0, length xs)) {
    if (xs[i] > mean) { above := above + 1; } else { below := below + 1; }
    if (i > 0 && (xs[i] > mean) != (xs[i - 1] > mean)) { runs := runs + 1; }
  }
  return (runs, 1 + 2 * above * below / (above + below));
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn runsTest(xs: [Rat]) -> Int * Rat {
  var n := length xs;
  var mean := sum(xs) / n;
  var signs := map(x => x > mean, xs);
  var above := length(filter(s => s, signs));
  var switches := length(filter(i => signs[i] != signs[i - 1], range(1, n)));
  return (1 + switches, 1 + 2 * above * (n - above) / n);
}
