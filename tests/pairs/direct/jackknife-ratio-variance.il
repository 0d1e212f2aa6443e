// The jackknife variance of a ratio estimator.
fn jackknife(pairs: [Rat * Rat]) -> Rat {
  var n := length(pairs);
  var sx: Rat := 0;
  var sy: Rat := 0;
  for ((x, y) : pairs) { sx := sx + x; sy := sy + y; }
  var leftOut: [Rat] := replicate(n, 0);
  var mean: Rat := 0;
  for (i : range(0, n)) {
    leftOut[i] := (sy - snd pairs[i]) / (sx - fst pairs[i]);
    mean := mean + leftOut[i];
  }
  mean := mean / n;
  var spread: Rat := 0;
  for (i : range(0, n)) { spread := spread + (leftOut[i] - mean) * (leftOut[i] - mean); }
  return (n - 1) / n * spread;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn jackknife(pairs: [Rat * Rat]) -> Rat {
  var n := length(pairs);
  var sx := sum(map((x, y) => x, pairs));
  var sy := sum(map((x, y) => y, pairs));
  var leftOut := map((x, y) => (sy - y) / (sx - x), pairs);
  var mean := sum(leftOut) / n;
  var spread := sum(map((t: Rat) => (t - mean) * (t - mean), leftOut));
  return (n - 1) / n * spread;
}
