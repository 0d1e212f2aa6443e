// The degrees of a graph after a loop is added to each vertex.
fn withLoops(adj: [[Int]]) -> [[Int]] {
  var fresh: [[Int]] := replicate(length(adj), []);
  for (v : range(0, length(adj))) { fresh[v] := filter((u: Int) => u != v, adj[v]) ++ [v]; }
  return fresh;
}
fn degrees(adj: [[Int]]) -> [Int] {
  return map((ns: [Int]) => length(ns), withLoops(adj));
}
---
by split-read-write;
fn withLoops(adj: [[Int]]) -> [[Int]] {
  for (v : range(0, length(adj))) { adj[v] := filter((u: Int) => u != v, adj[v]) ++ [v]; }
  return adj;
}
fn degrees(adj: [[Int]]) -> [Int] {
  return map((ns: [Int]) => length(ns), withLoops(adj));
}
