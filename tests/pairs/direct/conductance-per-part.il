// For each part of a partition, the share of its edge ends that leave it.
fn conductance(adj: [[Int]], part: [Int], parts: Int) -> [Rat]
  requires (length(part) == length(adj) && all((p: Int) => 0 <= p && p < parts, part)) {
  var volume := replicate(parts, 0);
  var leaving := replicate(parts, 0);
  for (v : range(0, length(adj))) {
    volume[part[v]] := volume[part[v]] + length(adj[v]);
    for (u : adj[v]) {
      if (part[u] != part[v]) { leaving[part[v]] := leaving[part[v]] + 1; }
    }
  }
  var out: [Rat] := [];
  for (p : range(0, parts)) { out := out ++ [leaving[p] / volume[p]]; }
  return out;
}
---
fn addPairs(a: Int * Int, b: Int * Int) -> Int * Int { return (fst a + fst b, snd a + snd b); }
fn conductance(adj: [[Int]], part: [Int], parts: Int) -> [Rat] {
  var perVertex := map((ns, p) => (p, (length(filter((u: Int) => part[u] != p, ns)), length(ns))), zip(adj, part));
  var perPart := reduceByKey(addPairs, (0, 0), perVertex);
  var out: [Rat] := replicate(parts, 0);
  for ((p, (leaving, volume)) : perPart) { out[p] := leaving / volume; }
  return out;
}
