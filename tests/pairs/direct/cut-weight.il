// Total weight of the edges that cross a partition.
fn cut(edges: [(Int * Int) * Rat], part: [Int]) -> Rat {
  var w: Rat := 0;
  for (e : range(0, length(edges))) {
    var u := fst fst edges[e];
    var v := snd fst edges[e];
    if (part[u] != part[v]) { w := w + snd edges[e]; }
  }
  return w;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn cut(edges: [(Int * Int) * Rat], part: [Int]) -> Rat {
  return sum(map(((u, v), w) => if part[u] == part[v] then 0. else w, edges));
}
