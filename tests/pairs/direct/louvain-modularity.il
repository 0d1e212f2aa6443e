// Modularity of a partition of an undirected graph into k communities.
fn modularity(edges: [Int * Int], community: [Int], k: Int) -> Rat
  requires (all((c: Int) => 0 <= c && c < k, community)
         && all((u, v) => 0 <= u && u < length(community) && 0 <= v && v < length(community), edges)) {
  var m := length(edges);
  var inside := 0;
  var volume := replicate(k, 0);
  for ((u, v) : edges) {
    var a := community[u];
    var b := community[v];
    if (a == b) { inside := inside + 1; }
    volume[a] := volume[a] + 1;
    volume[b] := volume[b] + 1;
  }
  var q := inside / m;
  for (c : range(0, k)) { q := q - (volume[c] / (2 * m)) * (volume[c] / (2 * m)); }
  return q;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn modularity(edges: [Int * Int], community: [Int], k: Int) -> Rat {
  var m := length(edges);
  var labelled := map((u, v) => (community[u], community[v]), edges);
  var inside := length(filter((a, b) => a == b, labelled));
  var ends := flatMap((a, b) => [a, b], labelled);
  var shares := map((c: Int) => length(filter((e: Int) => e == c, ends)) / (2 * m), range(0, k));
  return inside / m - sum(map((s: Rat) => s * s, shares));
}
