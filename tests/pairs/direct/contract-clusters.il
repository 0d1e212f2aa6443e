// Coarsens a graph: total edge weight between each ordered pair of different clusters.
extern fn clusterOf(v: Int) -> Int;
fn contract(edges: [(Int * Int) * Int]) -> [(Int * Int) * Int] {
  var coarse: [(Int * Int) * Int] := [];
  for (((u, v), w) : edges) {
    var cu := clusterOf(u);
    var cv := clusterOf(v);
    if (cu != cv) {
      match coarse{(cu, cv)} with
      | none: () => { coarse{(cu, cv)} := w; }
      | old: Int => { coarse{(cu, cv)} := old + w; }
      end
    }
  }
  return coarse;
}
---
extern fn clusterOf(v: Int) -> Int;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn contract(edges: [(Int * Int) * Int]) -> [(Int * Int) * Int] {
  var relabelled := map(((u, v), w) => ((clusterOf(u), clusterOf(v)), w), edges);
  return reduceByKey(plus, 0, filter(((a, b), w) => a != b, relabelled));
}
