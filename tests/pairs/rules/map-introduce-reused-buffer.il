// Counts the labels that change at each threshold of a sweep, with one buffer for all of them.
fn sweep(scores: [Rat], labels: [Bool], thresholds: [Rat]) -> [Int] * [Bool]
  requires (length(scores) == length(labels)) {
  var flips: [Int] := [];
  for (t : thresholds) {
    var before := labels;
    labels := map((s: Rat) => s >= t, scores);
    flips := flips ++ [length(filter((a, b) => a != b, zip(before, labels)))];
  }
  return (flips, labels);
}
---
by map-introduce;
fn sweep(scores: [Rat], labels: [Bool], thresholds: [Rat]) -> [Int] * [Bool] {
  var flips: [Int] := [];
  for (t : thresholds) {
    var before := labels;
    for (i : range(0, length(scores))) { labels[i] := scores[i] >= t; }
    flips := flips ++ [length(filter((a, b) => a != b, zip(before, labels)))];
  }
  return (flips, labels);
}
