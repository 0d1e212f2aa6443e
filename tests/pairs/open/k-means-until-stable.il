// k-means on vectors until no assignment changes or the budget is spent.
fn sqDist(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => (p - q) * (p - q), zip(u, v))); }
fn nearest(p: [Rat], centres: [[Rat]]) -> Int {
  var best := 0;
  for (c : range(1, length(centres))) {
    if (sqDist(p, centres[c]) < sqDist(p, centres[best])) { best := c; }
  }
  return best;
}
fn cluster(points: [[Rat]], centres: [[Rat]], d: Int, budget: Int) -> [Int] * [[Rat]]
  requires (length(centres) > 0 && all((p: [Rat]) => length(p) == d, points ++ centres)) {
  var owner := replicate(length(points), -1);
  var moved := 1;
  while (moved > 0 && budget > 0) {
    moved := 0;
    var sums: [[Rat]] := replicate(length(centres), replicate(d, 0));
    var sizes := replicate(length(centres), 0);
    for (i : range(0, length(points))) {
      var c := nearest(points[i], centres);
      if (c != owner[i]) { moved := moved + 1; owner[i] := c; }
      for (j : range(0, d)) { sums[c][j] := sums[c][j] + points[i][j]; }
      sizes[c] := sizes[c] + 1;
    }
    for (c : range(0, length(centres))) {
      if (sizes[c] > 0) { for (j : range(0, d)) { centres[c][j] := sums[c][j] / sizes[c]; } }
    }
    budget := budget - 1;
  }
  return (owner, centres);
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn sqDist(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => (p - q) * (p - q), zip(u, v))); }
fn nearest(p: [Rat], centres: [[Rat]]) -> Int {
  return fold((best: Int) (c: Int) => if sqDist(p, centres[c]) < sqDist(p, centres[best]) then c else best,
              0, range(1, length(centres)));
}
fn centroid(members: [[Rat]], d: Int) -> [Rat] {
  return map((s: Rat) => s / length(members), fold(vadd, replicate(d, 0.), members));
}
fn cluster(points: [[Rat]], centres: [[Rat]], d: Int, budget: Int) -> [Int] * [[Rat]] {
  var owner := replicate(length(points), -1);
  var moved := 1;
  while (moved > 0 && budget > 0) {
    var next := map((p: [Rat]) => nearest(p, centres), points);
    moved := length(filter((a, b) => a != b, zip(next, owner)));
    owner := next;
    for ((c, members) : group(zip(owner, points))) { centres[c] := centroid(members, d); }
    budget := budget - 1;
  }
  return (owner, centres);
}
