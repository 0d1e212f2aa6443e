// Marks the vertices within a given number of hops of the seeds.
fn reach(edges: [Int * Int], seen: [Bool], hops: Int) -> [Bool]
  requires (all((u, v) => 0 <= u && u < length(seen) && 0 <= v && v < length(seen), edges)) {
  var h := 0;
  while (h < hops) {
    var next := seen;
    for ((u, v) : edges) { if (seen[u]) { next[v] := true; } }
    seen := next;
    h := h + 1;
  }
  return seen;
}
---
fn reach(edges: [Int * Int], seen: [Bool], hops: Int) -> [Bool] {
  for (h : range(0, hops)) {
    var hit := map((u, v) => v, filter((u, v) => seen[u], edges));
    seen := fold((s: [Bool]) (v: Int) => write(s, v, true), seen, hit);
  }
  return seen;
}
