// Band join: the number of events inside each time window.
fn perWindow(windows: [Int * Int], events: [Int]) -> [Int] {
  var counts := replicate(length(windows), 0);
  for (t : events) {
    for (w : range(0, length(windows))) {
      if (fst windows[w] <= t && t < snd windows[w]) { counts[w] := counts[w] + 1; }
    }
  }
  return counts;
}
---
fn perWindow(windows: [Int * Int], events: [Int]) -> [Int] {
  return map((lo, hi) => length(filter((t: Int) => lo <= t && t < hi, events)), windows);
}
