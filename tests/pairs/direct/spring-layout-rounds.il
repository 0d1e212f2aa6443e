// A force-directed layout on a line: all vertices repel each other, and edges pull their ends together.
fn layout(pos: [Rat], edges: [Int * Int], step: Rat, rounds: Int) -> [Rat]
  requires (all((u, v) => 0 <= u && u < length pos && 0 <= v && v < length pos, edges)) {
  var n := length pos;
  for (r : range(0, rounds)) {
    var force: [Rat] := replicate(n, 0);
    for (u : range(0, n)) {
      for (v : range(0, n)) {
        if (pos[u] < pos[v]) { force[u] := force[u] - 1; }
        if (pos[u] > pos[v]) { force[u] := force[u] + 1; }
      }
    }
    for ((u, v) : edges) {
      force[u] := force[u] + (pos[v] - pos[u]);
      force[v] := force[v] + (pos[u] - pos[v]);
    }
    for (u : range(0, n)) { pos[u] := pos[u] + step * force[u]; }
  }
  return pos;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn layout(pos: [Rat], edges: [Int * Int], step: Rat, rounds: Int) -> [Rat] {
  for (r : range(0, rounds)) {
    var repulsion := map(p => length(filter(q => q < p, pos)) - length(filter(q => q > p, pos)), pos);
    var pull := reduceByKey(add, 0, flatMap((u, v) => [(u, pos[v] - pos[u]), (v, pos[u] - pos[v])], edges));
    pos := map(u => pos[u] + step * (repulsion[u] + ratOr(pull{u}, 0)), range(0, length pos));
  }
  return pos;
}
