// The vertices without incoming edges: the first layer of a topological order.
fn sources(n: Int, edges: [Int * Int]) -> [Int] requires (all((u, v) => 0 <= v && v < n, edges)) {
  var hasParent := replicate(n, false);
  for ((u, v) : edges) { hasParent[v] := true; }
  var out: [Int] := [];
  for (v : range(0, n)) { if (!hasParent[v]) { out := out ++ [v]; } }
  return out;
}
---
fn sources(n: Int, edges: [Int * Int]) -> [Int] {
  var targets := map((u, v) => v, edges);
  return filter((v: Int) => all((t: Int) => t != v, targets), range(0, n));
}
