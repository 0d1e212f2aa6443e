// Personalised PageRank, with the mass of pages without links sent to the preference vector.
fn rank(links: [[Int]], pref: [Rat], d: Rat, rounds: Int) -> [Rat]
  requires (length(pref) == length(links)) {
  var n := length(links);
  var ranks := pref;
  for (r : range(0, rounds)) {
    var incoming: [Rat] := replicate(n, 0);
    var lost: Rat := 0;
    for (u : range(0, n)) {
      if (length(links[u]) == 0) {
        lost := lost + ranks[u];
      } else {
        for (v : links[u]) { incoming[v] := incoming[v] + ranks[u] / length(links[u]); }
      }
    }
    for (v : range(0, n)) { ranks[v] := d * incoming[v] + (1 - d + d * lost) * pref[v]; }
  }
  return ranks;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn rank(links: [[Int]], pref: [Rat], d: Rat, rounds: Int) -> [Rat] {
  var ranks := pref;
  for (r : range(0, rounds)) {
    var pages := zip(links, ranks);
    var lost := sum(map((out, x) => x, filter((out, x) => length(out) == 0, pages)));
    var shares := flatMap((out, x) => map((v: Int) => (v, x / length(out)), out), pages);
    var incoming: [Rat] := replicate(length(links), 0);
    for ((v, s) : reduceByKey(add, 0, shares)) { incoming[v] := s; }
    ranks := map((s, p) => d * s + (1 - d + d * lost) * p, zip(incoming, pref));
  }
  return ranks;
}
