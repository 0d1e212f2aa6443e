// Smoothed class frequencies. Bug: the port adds the pseudo-count once for each shard.
fn priors(shards: [[Int]], classes: Int) -> [Rat]
  requires (all((s: [Int]) => all((c: Int) => 0 <= c && c < classes, s), shards)) {
  var counts: [Rat] := replicate(classes, 1);
  var n := classes;
  for (shard : shards) {
    for (c : shard) { counts[c] := counts[c] + 1; n := n + 1; }
  }
  for (c : range(0, classes)) { counts[c] := counts[c] / n; }
  return counts;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn localCounts(shard: [Int], classes: Int) -> [Rat] {
  return map((c: Int) => 1. + length(filter((x: Int) => x == c, shard)), range(0, classes));
}
fn priors(shards: [[Int]], classes: Int) -> [Rat] {
  var counts := fold(vadd, replicate(classes, 0.), map((s: [Int]) => localCounts(s, classes), shards));
  var n := sum(counts);
  return map((c: Rat) => c / n, counts);
}
