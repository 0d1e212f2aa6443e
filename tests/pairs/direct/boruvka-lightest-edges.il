// One Boruvka round: the lightest edge that leaves each component.
fn lightest(edges: [(Int * Int) * Int], comp: [Int]) -> [Int * (Int * Int)]
  requires (all(((u, v), w) => 0 <= u && u < length(comp) && 0 <= v && v < length(comp), edges)) {
  var best: [Int * (Int * Int)] := [];
  for (((u, v), w) : edges) {
    if (comp[u] != comp[v]) {
      match best{comp[u]} with
      | none: () => { best{comp[u]} := (comp[v], w); }
      | b: Int * Int => { if (w < snd b) { best{comp[u]} := (comp[v], w); } }
      end
    }
  }
  return best;
}
---
fn lighter(a: Int * Int, b: Int * Int) -> Int * Int { return if snd b < snd a then b else a; }
fn lightest(edges: [(Int * Int) * Int], comp: [Int]) -> [Int * (Int * Int)] {
  var keyed := map(((u, v), w) => (comp[u], (comp[v], w)), edges);
  var leaving := filter((c, (d, w)) => c != d, keyed);
  return map((c, es) => (c, fold(lighter, es[0], es)), group(leaving));
}
