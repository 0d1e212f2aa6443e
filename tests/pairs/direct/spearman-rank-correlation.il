// Spearman's rank correlation of paired observations, with mid-ranks for ties.
fn spearman(obs: [Rat * Rat]) -> Rat requires (length obs >= 2) {
  var n := length obs;
  var squares: Rat := 0;
  for ((x, y) : obs) {
    var rankX: Rat := 0.5;
    var rankY: Rat := 0.5;
    for ((u, v) : obs) {
      if (u < x) { rankX := rankX + 1; } else if (u == x) { rankX := rankX + 0.5; }
      if (v < y) { rankY := rankY + 1; } else if (v == y) { rankY := rankY + 0.5; }
    }
    squares := squares + (rankX - rankY) * (rankX - rankY);
  }
  return 1 - 6 * squares / (n * (n * n - 1));
}
---
fn sqDist(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => (p - q) * (p - q), zip(u, v))); }
fn midRanks(xs: [Rat]) -> [Rat] {
  return map(x => length(filter(u => u < x, xs)) + (length(filter(u => u == x, xs)) + 1) / 2, xs);
}
fn spearman(obs: [Rat * Rat]) -> Rat {
  var n := length obs;
  var rx := midRanks(map((x, y) => x, obs));
  var ry := midRanks(map((x, y) => y, obs));
  return 1 - 6 * sqDist(rx, ry) / (n * (n * n - 1));
}
