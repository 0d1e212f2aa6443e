// True positives, false positives and false negatives of a thresholded score.
fn confusion(scores: [Rat], labels: [Bool], threshold: Rat) -> Int * (Int * Int) requires (length(scores) == length(labels)) {
  var tp := 0;
  var fp := 0;
  var missed := 0;
  for (i : range(0, length(scores))) {
    if (scores[i] >= threshold) {
      if (labels[i]) { tp := tp + 1; } else { fp := fp + 1; }
    } else if (labels[i]) { missed := missed + 1; }
  }
  return (tp, (fp, missed));
}
---
fn confusion(scores: [Rat], labels: [Bool], threshold: Rat) -> Int * (Int * Int) {
  var outcomes := zip(map((s: Rat) => s >= threshold, scores), labels);
  return (length(filter((p, l) => p && l, outcomes)),
          (length(filter((p, l) => p && !l, outcomes)), length(filter((p, l) => !p && l, outcomes))));
}
