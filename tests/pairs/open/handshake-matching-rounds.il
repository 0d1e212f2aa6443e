// Free vertices point at their heaviest free neighbour, and those that point at each other are matched.
fn matching(adj: [[Int * Rat]], rounds: Int) -> [Int] {
  var n := length(adj);
  var mate := replicate(n, -1);
  for (r : range(0, rounds)) {
    var wish := replicate(n, -1);
    for (v : range(0, n)) {
      if (mate[v] < 0) {
        var heaviest: Rat := 0;
        for ((u, w) : adj[v]) {
          if (mate[u] < 0 && w > heaviest) { heaviest := w; wish[v] := u; }
        }
      }
    }
    for (v : range(0, n)) {
      if (wish[v] >= 0 && wish[wish[v]] == v) { mate[v] := wish[v]; }
    }
  }
  return mate;
}
---
fn favourite(edges: [Int * Rat], mate: [Int]) -> Int {
  var free := filter((u, w) => mate[u] < 0, edges);
  return fst fold((a: Int * Rat) (b: Int * Rat) => if snd b > snd a then b else a, (-1, 0), free);
}
fn matching(adj: [[Int * Rat]], rounds: Int) -> [Int] {
  var ids := range(0, length(adj));
  var mate := replicate(length(adj), -1);
  for (r : range(0, rounds)) {
    var wish := map((edges, m) => if m < 0 then favourite(edges, mate) else -1, zip(adj, mate));
    mate := map((v, (w, m)) => if w >= 0 && wish[w] == v then w else m, zip(ids, zip(wish, mate)));
  }
  return mate;
}
