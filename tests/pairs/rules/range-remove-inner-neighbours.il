// The heaviest neighbour weight of each active vertex.
fn heaviest(adj: [[Int]], weight: [Rat], active: [Bool]) -> [Rat] {
  var best: [Rat] := replicate(length(adj), 0);
  for (v : range(0, length(adj))) {
    if (active[v]) {
      for (j : range(0, length(adj[v]))) { best[v] := max(best[v], weight[adj[v][j]]); }
    }
  }
  return best;
}
---
by range-remove;
fn heaviest(adj: [[Int]], weight: [Rat], active: [Bool]) -> [Rat] {
  var best: [Rat] := replicate(length(adj), 0);
  for (v : range(0, length(adj))) {
    if (active[v]) {
      for (u : adj[v]) { best[v] := max(best[v], weight[u]); }
    }
  }
  return best;
}
