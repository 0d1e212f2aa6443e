// Rounds of relaxation for the bottleneck capacity from a source.
fn widest(cap: [Int], edges: [(Int * Int) * Int], rounds: Int) -> [Int]
  requires (all(((u, v), c) => 0 <= u && u < length(cap) && 0 <= v && v < length(cap), edges)) {
  for (r : range(0, rounds)) {
    var old := cap;
    for (((u, v), c) : edges) {
      var through := min(old[u], c);
      if (through > cap[v]) { cap[v] := through; }
    }
  }
  return cap;
}
---
fn widest(cap: [Int], edges: [(Int * Int) * Int], rounds: Int) -> [Int] {
  for (r : range(0, rounds)) {
    var offers := map(((u, v), c) => (v, min(cap[u], c)), edges);
    cap := map((v, own) => fold(max, own, map((t, o) => o, filter((t, o) => t == v, offers))), zip(range(0, length(cap)), cap));
  }
  return cap;
}
