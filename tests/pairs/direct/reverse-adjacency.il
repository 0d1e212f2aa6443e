// The predecessor lists of a directed graph.
fn reverse(adj: [[Int]]) -> [[Int]] requires (all((ns: [Int]) => all((v: Int) => 0 <= v && v < length(adj), ns), adj)) {
  var preds: [[Int]] := replicate(length(adj), []);
  for (u : range(0, length(adj))) {
    for (v : adj[u]) { preds[v] := preds[v] ++ [u]; }
  }
  return preds;
}
---
fn reverse(adj: [[Int]]) -> [[Int]] {
  var flipped := flatMap((u, vs) => map((v: Int) => (v, u), vs), zip(range(0, length(adj)), adj));
  var preds: [[Int]] := replicate(length(adj), []);
  for ((v, us) : group(flipped)) { preds[v] := us; }
  return preds;
}
