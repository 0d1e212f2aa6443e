// Builds adjacency lists, keyed by source, from an edge list without its self-loops.
fn adjacency(edges: [Int * Int]) -> [Int * [Int]] {
  var adj: [Int * [Int]] := [];
  for ((u, v) : edges) {
    if (u != v) {
      match adj{u} with
      | none: () => { adj{u} := [v]; }
      | vs: [Int] => { adj{u} := vs ++ [v]; }
      end
    }
  }
  return adj;
}
---
fn adjacency(edges: [Int * Int]) -> [Int * [Int]] {
  return group(filter((u, v) => u != v, edges));
}
