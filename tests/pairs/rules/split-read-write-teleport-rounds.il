// Mixes scores with a preference vector for some rounds.
fn blend(scores: [Rat], preference: [Rat], alpha: Rat, rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    for (i : range(0, length(scores))) { scores[i] := alpha * scores[i] + (1 - alpha) * preference[i]; }
    alpha := alpha / 2;
    r := r + 1;
  }
  return scores;
}
---
by split-read-write;
fn blend(scores: [Rat], preference: [Rat], alpha: Rat, rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    var mixed: [Rat] := replicate(length(scores), 0);
    for (i : range(0, length(scores))) { mixed[i] := alpha * scores[i] + (1 - alpha) * preference[i]; }
    scores := mixed;
    alpha := alpha / 2;
    r := r + 1;
  }
  return scores;
}
