// The largest gap between the empirical distribution functions of two samples.
fn ksDistance(xs: [Rat], ys: [Rat]) -> Rat requires (length xs > 0 && length ys > 0) {
  var widest: Rat := 0;
  for (t : xs ++ ys) {
    var belowX := 0;
    for (x : xs) { if (x <= t) { belowX := belowX + 1; } }
    var belowY := 0;
    for (y : ys) { if (y <= t) { belowY := belowY + 1; } }
    var gap := abs(belowX / length xs - belowY / length ys);
    if (gap > widest) { widest := gap; }
  }
  return widest;
}
---
fn share(sample: [Rat], t: Rat) -> Rat { return length(filter(v => v <= t, sample)) / length sample; }
fn ksDistance(xs: [Rat], ys: [Rat]) -> Rat {
  var gaps := map(t => abs(share(xs, t) - share(ys, t)), xs ++ ys);
  return fold(max, 0., gaps);
}
