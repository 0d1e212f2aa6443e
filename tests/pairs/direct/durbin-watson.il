// The Durbin-Watson statistic of the residuals of a fitted line.
fn durbinWatson(xs: [Rat], ys: [Rat], slope: Rat, intercept: Rat) -> Rat
  requires (length(xs) == length(ys)) {
  var e: [Rat] := replicate(length(xs), 0);
  for (i : range(0, length(xs))) { e[i] := ys[i] - (slope * xs[i] + intercept); }
  var num: Rat := 0;
  var den: Rat := 0;
  for (i : range(0, length(e))) {
    den := den + e[i] * e[i];
    if (i > 0) { num := num + (e[i] - e[i - 1]) * (e[i] - e[i - 1]); }
  }
  return num / den;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn sumOfSquares(xs: [Rat]) -> Rat {
  return sum(map((x: Rat) => x * x, xs));
}
fn windows(xs: [Rat]) -> [Rat * Rat] {
  return map((i: Int) => (xs[i - 1], xs[i]), range(1, length(xs)));
}
fn durbinWatson(xs: [Rat], ys: [Rat], slope: Rat, intercept: Rat) -> Rat {
  var e := map((x, y) => y - (slope * x + intercept), zip(xs, ys));
  var steps := map((a, b) => b - a, windows(e));
  return sumOfSquares(steps) / sumOfSquares(e);
}
