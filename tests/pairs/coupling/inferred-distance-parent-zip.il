// Bellman-Ford with distances and parents in two arrays and in one array of pairs.
fn paths(start: [Rat], edges: [(Int * Int) * Rat], rounds: Int) -> [Rat * Int] {
  var dist := start;
  var parent := replicate(length(start), -1);
  var r := 0;
  while (r < rounds) {
    for (((u, v), w) : edges) {
      if (dist[u] + w < dist[v]) { dist[v] := dist[u] + w; parent[v] := u; }
    }
    r := r + 1;
  }
  return zip(dist, parent);
}
---
fn paths(start: [Rat], edges: [(Int * Int) * Rat], rounds: Int) -> [Rat * Int] {
  var nodes := zip(start, replicate(length(start), -1));
  var r := 0;
  while (r < rounds) {
    for (((u, v), w) : edges) {
      if (fst nodes[u] + w < fst nodes[v]) { nodes[v] := (fst nodes[u] + w, u); }
    }
    r := r + 1;
  }
  return nodes;
}
