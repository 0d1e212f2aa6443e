// The brightest pixel and the number of lit pixels of each frame.
fn frames(video: [[[Int]]], cutoff: Int) -> [Int * Int] {
  var out: [Int * Int] := [];
  for (frame : video) {
    var peak := 0;
    var lit := 0;
    for (px : concat(frame)) {
      peak := max(peak, px);
      if (px > cutoff) { lit := lit + 1; }
    }
    out := out ++ [(peak, lit)];
  }
  return out;
}
---
by concat-intro;
fn frames(video: [[[Int]]], cutoff: Int) -> [Int * Int] {
  var out: [Int * Int] := [];
  for (frame : video) {
    var peak := 0;
    var lit := 0;
    for (row : frame) {
      for (px : row) {
        peak := max(peak, px);
        if (px > cutoff) { lit := lit + 1; }
      }
    }
    out := out ++ [(peak, lit)];
  }
  return out;
}
