// Rounds of minimum-label propagation along undirected edges.
fn components(n: Int, edges: [Int * Int], rounds: Int) -> [Int]
  requires (all((u, v) => 0 <= u && u < n && 0 <= v && v < n, edges)) {
  var label := range(0, n);
  for (r : range(0, rounds)) {
    var next := label;
    for ((u, v) : edges) {
      next[v] := min(next[v], label[u]);
      next[u] := min(next[u], label[v]);
    }
    label := next;
  }
  return label;
}
---
fn components(n: Int, edges: [Int * Int], rounds: Int) -> [Int] {
  var label := range(0, n);
  for (r : range(0, rounds)) {
    var offers := flatMap((u, v) => [(v, label[u]), (u, label[v])], edges);
    var best := map((v, ls) => (v, fold(min, label[v], ls)), group(offers));
    for ((v, l) : best) { label[v] := l; }
  }
  return label;
}
