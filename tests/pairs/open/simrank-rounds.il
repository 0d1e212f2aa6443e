// SimRank similarity of all vertex pairs, from the lists of in-neighbours.
fn simrank(sources: [[Int]], decay: Rat, rounds: Int) -> [[Rat]]
  requires (all(ins => all(v => 0 <= v && v < length sources, ins), sources)) {
  var n := length sources;
  var sim: [[Rat]] := replicate(n, replicate(n, 0));
  for (a : range(0, n)) { sim[a][a] := 1; }
  for (r : range(0, rounds)) {
    var next := sim;
    for (a : range(0, n)) {
      for (b : range(0, n)) {
        if (a != b) {
          var s: Rat := 0;
          for (i : sources[a]) {
            for (j : sources[b]) { s := s + sim[i][j]; }
          }
          next[a][b] := decay * s / (length sources[a] * length sources[b]);
        }
      }
    }
    sim := next;
  }
  return sim;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn meanSimilarity(sim: [[Rat]], left: [Int], right: [Int]) -> Rat {
  return sum(flatMap(i => map(j => sim[i][j], right), left)) / (length left * length right);
}
fn simrank(sources: [[Int]], decay: Rat, rounds: Int) -> [[Rat]] {
  var ids := range(0, length sources);
  var sim := map(a => map(b => if a == b then 1. else 0., ids), ids);
  for (r : range(0, rounds)) {
    sim := map(a => map(b => if a == b then 1. else decay * meanSimilarity(sim, sources[a], sources[b]), ids), ids);
  }
  return sim;
}
