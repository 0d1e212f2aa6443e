// Rank of each score: one more than the number of better scores.
fn ranks(scores: [Int]) -> [Int] {
  var rank := replicate(length(scores), 1);
  for (i : range(0, length(scores))) {
    for (j : range(0, length(scores))) {
      if (scores[j] > scores[i]) { rank[i] := rank[i] + 1; }
    }
  }
  return rank;
}
---
fn ranks(scores: [Int]) -> [Int] {
  return map((s: Int) => 1 + length(filter((t: Int) => t > s, scores)), scores);
}
