// The member of each cluster with the least total distance to the others.
extern fn distance(a: String, b: String) -> Rat;
fn medoids(clusters: [[String]]) -> [String] {
  var out: [String] := [];
  for (members : clusters) {
    if (length(members) > 0) {
      var best := members[0];
      var bestCost: Rat := 0;
      for (other : members) { bestCost := bestCost + distance(best, other); }
      for (m : members) {
        var cost: Rat := 0;
        for (other : members) { cost := cost + distance(m, other); }
        if (cost < bestCost) { best := m; bestCost := cost; }
      }
      out := out ++ [best];
    }
  }
  return out;
}
---
extern fn distance(a: String, b: String) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn cheaper(a: String * Rat, b: String * Rat) -> String * Rat {
  return if snd b < snd a then b else a;
}
fn medoid(members: [String]) -> String {
  var costs := map((m: String) => (m, sum(map((other: String) => distance(m, other), members))), members);
  return fst fold(cheaper, costs[0], costs);
}
fn medoids(clusters: [[String]]) -> [String] {
  return map(medoid, filter((members: [String]) => length(members) > 0, clusters));
}
