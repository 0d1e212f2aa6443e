// Sends a damped share of each score along the edges, for some rounds.
fn share(scores: [Rat], edges: [Int * Int], damping: Rat, rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    var next := scores;
    for ((u, v) : edges) { next[v] := next[v] + map((s: Rat) => damping * s / 2, scores)[u]; }
    scores := next;
    r := r + 1;
  }
  return scores;
}
---
by read-map;
fn share(scores: [Rat], edges: [Int * Int], damping: Rat, rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    var next := scores;
    for ((u, v) : edges) { next[v] := next[v] + damping * scores[u] / 2; }
    scores := next;
    r := r + 1;
  }
  return scores;
}
