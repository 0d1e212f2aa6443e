// Lists the end points of all paths of two edges that do not return to their start.
fn twoHop(adj: [[Int]]) -> [Int * Int] {
  var out: [Int * Int] := [];
  for (u : range(0, length(adj))) {
    for (v : adj[u]) {
      for (w : adj[v]) { if (w != u) { out := out ++ [(u, w)]; } }
    }
  }
  return out;
}
---
fn twoHop(adj: [[Int]]) -> [Int * Int] {
  var edges := flatMap((u, vs) => map((v: Int) => (u, v), vs), zip(range(0, length(adj)), adj));
  return filter((u, w) => u != w, flatMap((u, v) => map((w: Int) => (u, w), adj[v]), edges));
}
