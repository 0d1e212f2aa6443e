// The harmonic centrality of each vertex, from sets of reached vertices that grow by one hop a round.
fn harmonic(adjacent: [[Int]], radius: Int) -> [Rat]
  requires (all(ns => all(v => 0 <= v && v < length adjacent, ns), adjacent)) {
  var n := length adjacent;
  var ball := replicate(n, replicate(n, false));
  for (u : range(0, n)) { ball[u][u] := true; }
  var score: [Rat] := replicate(n, 0);
  for (d : range(1, radius + 1)) {
    var next := ball;
    for (u : range(0, n)) {
      for (v : adjacent[u]) {
        for (w : range(0, n)) { next[u][w] := next[u][w] || ball[v][w]; }
      }
      for (w : range(0, n)) {
        if (next[u][w] && !ball[u][w]) { score[u] := score[u] + 1 / d; }
      }
    }
    ball := next;
  }
  return score;
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn union(a: [Bool], b: [Bool]) -> [Bool] { return map((p, q) => p || q, zip(a, b)); }
fn gained(old: [Bool], new: [Bool]) -> Int { return length(filter((p, q) => q && !p, zip(old, new))); }
fn harmonic(adjacent: [[Int]], radius: Int) -> [Rat] {
  var ids := range(0, length adjacent);
  var ball := map(u => map(w => u == w, ids), ids);
  var score := map(u => 0., ids);
  for (d : range(1, radius + 1)) {
    var next := map((own, ns) => fold(union, own, map(v => ball[v], ns)), zip(ball, adjacent));
    score := vadd(score, map((old, new) => gained(old, new) / d, zip(ball, next)));
    ball := next;
  }
  return score;
}
