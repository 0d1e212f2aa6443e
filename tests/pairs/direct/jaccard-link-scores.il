// Jaccard similarity of the neighbour lists at the ends of each candidate link.
fn jaccard(adj: [[Int]], candidates: [Int * Int]) -> [Rat] {
  var out: [Rat] := [];
  for ((u, v) : candidates) {
    var common := 0;
    for (a : adj[u]) {
      for (b : adj[v]) { if (a == b) { common := common + 1; } }
    }
    out := out ++ [common / (length(adj[u]) + length(adj[v]) - common)];
  }
  return out;
}
---
fn score(xs: [Int], ys: [Int]) -> Rat {
  var common := length(flatMap((a: Int) => filter((b: Int) => b == a, ys), xs));
  return common / (length(xs) + length(ys) - common);
}
fn jaccard(adj: [[Int]], candidates: [Int * Int]) -> [Rat] {
  return map((xs, ys) => score(xs, ys), map((u, v) => (adj[u], adj[v]), candidates));
}
