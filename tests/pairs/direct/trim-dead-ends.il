// Removes the edges into vertices without outgoing edges, until none is left.
fn trim(n: Int, edges: [Int * Int]) -> [Int * Int]
  requires (all((u, v) => 0 <= u && u < n && 0 <= v && v < n, edges)) {
  var changed := true;
  while (changed) {
    var outDegree := replicate(n, 0);
    for ((u, v) : edges) { outDegree[u] := outDegree[u] + 1; }
    var kept: [Int * Int] := [];
    for ((u, v) : edges) {
      if (outDegree[v] > 0) { kept := kept ++ [(u, v)]; }
    }
    changed := length(kept) < length(edges);
    edges := kept;
  }
  return edges;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn trim(n: Int, edges: [Int * Int]) -> [Int * Int] {
  var changed := true;
  while (changed) {
    var before := length(edges);
    var outDegree := reduceByKey(plus, 0, map((u, v) => (u, 1), edges));
    edges := filter((u, v) => getOr(outDegree{v}, 0) > 0, edges);
    changed := length(edges) < before;
  }
  return edges;
}
