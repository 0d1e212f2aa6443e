// The mean degree of the neighbours of each vertex, from an undirected edge list.
fn neighbourDegree(n: Int, edges: [Int * Int]) -> [Rat] {
  var deg := replicate(n, 0);
  for ((u, v) : edges) {
    deg[u] := deg[u] + 1;
    deg[v] := deg[v] + 1;
  }
  var around := replicate(n, 0);
  for ((u, v) : edges) {
    around[u] := around[u] + deg[v];
    around[v] := around[v] + deg[u];
  }
  var out: [Rat] := replicate(n, 0);
  for (v : range(0, n)) { out[v] := around[v] / deg[v]; }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn sumToIndex(n: Int, pairs: [Int * Int]) -> [Int] {
  var out := replicate(n, 0);
  for ((i, s) : reduceByKey(plus, 0, pairs)) { out[i] := s; }
  return out;
}
fn neighbourDegree(n: Int, edges: [Int * Int]) -> [Rat] {
  var arcs := flatMap((u, v) => [(u, v), (v, u)], edges);
  var deg := sumToIndex(n, map((u, v) => (u, 1), arcs));
  var around := sumToIndex(n, map((u, v) => (u, deg[v]), arcs));
  return map((s, d) => s / d, zip(around, deg));
}
