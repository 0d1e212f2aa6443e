// The degree of each vertex, a self-loop counting once. Bug: the port drops the guard on self-loops.
fn degrees(n: Int, edges: [Int * Int]) -> [Int]
  requires (all((u, v) => 0 <= u && u < n && 0 <= v && v < n, edges)) {
  var deg := replicate(n, 0);
  for ((u, v) : edges) {
    deg[u] := deg[u] + 1;
    if (u != v) { deg[v] := deg[v] + 1; }
  }
  return deg;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn degrees(n: Int, edges: [Int * Int]) -> [Int] {
  var ends := flatMap((u, v) => [(u, 1), (v, 1)], edges);
  var deg := replicate(n, 0);
  for ((v, d) : reduceByKey(plus, 0, ends)) { deg[v] := d; }
  return deg;
}
