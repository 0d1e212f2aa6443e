// The largest fall from a peak, from level and peak, and from the gap between them.
fn drawdown(changes: [Rat]) -> Rat {
  var level: Rat := 0;
  var peak: Rat := 0;
  var worst: Rat := 0;
  for (c : changes) {
    level := level + c;
    peak := max(peak, level);
    worst := max(worst, peak - level);
  }
  return worst;
}
---
fn drawdown(changes: [Rat]) -> Rat {
  var gap: Rat := 0;
  var worst: Rat := 0;
  for (c : changes) couple (gap == prev.peak - prev.level) {
    gap := max(gap - c, 0);
    worst := max(worst, gap);
  }
  return worst;
}
