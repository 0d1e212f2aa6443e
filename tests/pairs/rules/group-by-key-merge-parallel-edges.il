// Halves the vertex numbers for some levels, and merges the edges that become parallel.
fn coarsen(edges: [(Int * Int) * Rat], levels: Int) -> [(Int * Int) * Rat] {
  var level := 0;
  while (level < levels) {
    var renamed := map(((u, v), w) => ((div(u, 2), div(v, 2)), w), edges);
    var merged: [(Int * Int) * Rat] := reduceByKey((a: Rat) (w: Rat) => a + w, 0, renamed);
    edges := merged;
    level := level + 1;
  }
  return edges;
}
---
by group-by-key;
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn coarsen(edges: [(Int * Int) * Rat], levels: Int) -> [(Int * Int) * Rat] {
  var level := 0;
  while (level < levels) {
    var renamed := map(((u, v), w) => ((div(u, 2), div(v, 2)), w), edges);
    var merged: [(Int * Int) * Rat] := [];
    for ((e, w) : renamed) { merged{e} := ratOr(merged{e}, 0) + w; }
    edges := merged;
    level := level + 1;
  }
  return edges;
}
