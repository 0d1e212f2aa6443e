// The sum over all edges of the product of the degrees at their ends.
fn degree(adj: [[Int]], v: Int) -> Int {
  return length(adj[v]);
}
fn zagreb(adj: [[Int]]) -> Int {
  var s := 0;
  for (u : range(0, length(adj))) {
    for (v : adj[u]) { s := s + degree(adj, u) * degree(adj, v); }
  }
  return s;
}
---
by read-map;
fn degree(adj: [[Int]], v: Int) -> Int {
  return map((ns: [Int]) => length(ns), adj)[v];
}
fn zagreb(adj: [[Int]]) -> Int {
  var s := 0;
  for (u : range(0, length(adj))) {
    for (v : adj[u]) { s := s + degree(adj, u) * degree(adj, v); }
  }
  return s;
}
