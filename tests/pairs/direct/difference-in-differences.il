// The difference-in-differences estimate from outcomes tagged (treated, after).
fn effect(panel: [(Bool * Bool) * Rat]) -> Rat {
  var sums: [Rat] := replicate(4, 0);
  var counts := replicate(4, 0);
  for (((treated, after), y) : panel) {
    var cell := 0;
    if (treated) { cell := cell + 2; }
    if (after) { cell := cell + 1; }
    sums[cell] := sums[cell] + y;
    counts[cell] := counts[cell] + 1;
  }
  return (sums[3] / counts[3] - sums[2] / counts[2]) - (sums[1] / counts[1] - sums[0] / counts[0]);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn cellMean(panel: [(Bool * Bool) * Rat], treated: Bool, after: Bool) -> Rat {
  var ys := map((cell, y) => y, filter((cell, y) => cell == (treated, after), panel));
  return sum(ys) / length ys;
}
fn effect(panel: [(Bool * Bool) * Rat]) -> Rat {
  var treatedChange := cellMean(panel, true, true) - cellMean(panel, true, false);
  var controlChange := cellMean(panel, false, true) - cellMean(panel, false, false);
  return treatedChange - controlChange;
}
