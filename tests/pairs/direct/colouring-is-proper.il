// Checks that no edge joins two vertices of the same colour.
fn proper(edges: [Int * Int], colour: [Int]) -> Bool
  requires (all((u, v) => 0 <= u && u < length(colour) && 0 <= v && v < length(colour), edges)) {
  var ok := true;
  var i := 0;
  while (ok && i < length(edges)) {
    if (colour[fst edges[i]] == colour[snd edges[i]]) { ok := false; }
    i := i + 1;
  }
  return ok;
}
---
fn proper(edges: [Int * Int], colour: [Int]) -> Bool {
  return length(filter((u, v) => colour[u] == colour[v], edges)) == 0;
}
