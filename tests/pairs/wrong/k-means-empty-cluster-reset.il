// k-means on a line. Bug: the port moves the centre of an empty cluster to 0.
fn nearest(x: Rat, centres: [Rat]) -> Int {
  var best := 0;
  for (c : range(1, length(centres))) {
    if (abs(x - centres[c]) < abs(x - centres[best])) { best := c; }
  }
  return best;
}
fn kmeans(xs: [Rat], centres: [Rat], rounds: Int) -> [Rat] requires (length(centres) > 0) {
  for (r : range(0, rounds)) {
    var sums: [Rat] := replicate(length(centres), 0);
    var sizes := replicate(length(centres), 0);
    for (x : xs) {
      var c := nearest(x, centres);
      sums[c] := sums[c] + x;
      sizes[c] := sizes[c] + 1;
    }
    for (c : range(0, length(centres))) {
      if (sizes[c] > 0) { centres[c] := sums[c] / sizes[c]; }
    }
  }
  return centres;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn nearest(x: Rat, centres: [Rat]) -> Int {
  return fold((b: Int) (c: Int) => if abs(x - centres[c]) < abs(x - centres[b]) then c else b, 0, range(1, length(centres)));
}
fn kmeans(xs: [Rat], centres: [Rat], rounds: Int) -> [Rat] {
  for (r : range(0, rounds)) {
    var clusters := group(map((x: Rat) => (nearest(x, centres), x), xs));
    var next: [Rat] := replicate(length(centres), 0);
    for ((c, members) : clusters) { next[c] := sum(members) / length(members); }
    centres := next;
  }
  return centres;
}
