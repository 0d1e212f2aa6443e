// The X-bar chart's centre line and the subgroups whose mean falls outside its limits.
fn controlChart(subgroups: [[Rat]], a2: Rat) -> Rat * [Int] requires (all(g => length g > 0, subgroups)) {
  var means: [Rat] := [];
  var centre: Rat := 0;
  var spread: Rat := 0;
  for (g : subgroups) {
    var s: Rat := 0;
    var lo := g[0];
    var hi := g[0];
    for (x : g) {
      s := s + x;
      if (x < lo) { lo := x; }
      if (x > hi) { hi := x; }
    }
    means := means ++ [s / length g];
    centre := centre + s / length g;
    spread := spread + (hi - lo);
  }
  centre := centre / length subgroups;
  var limit := a2 * spread / length subgroups;
  var signals: [Int] := [];
  for (i : range(0, length means)) {
    if (abs(means[i] - centre) > limit) { signals := signals ++ [i]; }
  }
  return (centre, signals);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn mean(xs: [Rat]) -> Rat { return sum(xs) / length xs; }
fn controlChart(subgroups: [[Rat]], a2: Rat) -> Rat * [Int] {
  var means := map(mean, subgroups);
  var ranges := map(g => fold(max, g[0], g) - fold(min, g[0], g), subgroups);
  var centre := mean(means);
  var limit := a2 * mean(ranges);
  return (centre, map((i, m) => i, filter((i, m) => abs(m - centre) > limit, indexed(means))));
}
