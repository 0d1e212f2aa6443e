// Replaces each value by the sum over its neighbours, for some rounds.
fn gather(adj: [[Int]], values: [Rat], rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    values := map((v: Int) => fold((s: Rat) (u: Int) => s + values[u], 0, adj[v]), range(0, length(adj)));
    r := r + 1;
  }
  return values;
}
---
by map-range-remove;
fn gather(adj: [[Int]], values: [Rat], rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    values := map((ns: [Int]) => fold((s: Rat) (u: Int) => s + values[u], 0, ns), adj);
    r := r + 1;
  }
  return values;
}
