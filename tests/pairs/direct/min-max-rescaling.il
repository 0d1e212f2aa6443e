// Rescales a sample to the unit interval.
fn rescale(xs: [Rat]) -> [Rat] requires (length(xs) > 0) {
  var lo := xs[0];
  var hi := xs[0];
  for (i : range(1, length(xs))) {
    if (xs[i] < lo) { lo := xs[i]; }
    if (xs[i] > hi) { hi := xs[i]; }
  }
  var out: [Rat] := [];
  for (x : xs) { out := out ++ [(x - lo) / (hi - lo)]; }
  return out;
}
---
fn rescale(xs: [Rat]) -> [Rat] {
  var lo := fold(min, xs[0], xs);
  var hi := fold(max, xs[0], xs);
  return map((x: Rat) => (x - lo) / (hi - lo), xs);
}
