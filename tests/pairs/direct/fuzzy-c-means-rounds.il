// Fuzzy c-means on a line, with memberships inversely proportional to the smoothed squared distance.
fn fuzzyMeans(points: [Rat], centres: [Rat], rounds: Int) -> [Rat] {
  var k := length centres;
  for (r : range(0, rounds)) {
    var top: [Rat] := replicate(k, 0);
    var bottom: [Rat] := replicate(k, 0);
    for (p : points) {
      var norm: Rat := 0;
      for (c : centres) { norm := norm + 1 / (1 + (p - c) * (p - c)); }
      for (j : range(0, k)) {
        var u := 1 / (1 + (p - centres[j]) * (p - centres[j])) / norm;
        top[j] := top[j] + u * u * p;
        bottom[j] := bottom[j] + u * u;
      }
    }
    for (j : range(0, k)) { centres[j] := top[j] / bottom[j]; }
  }
  return centres;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn scale(c: Rat, v: [Rat]) -> [Rat] { return map(x => c * x, v); }
fn memberships(p: Rat, centres: [Rat]) -> [Rat] {
  var closeness := map(c => 1 / (1 + (p - c) * (p - c)), centres);
  var norm := sum(closeness);
  return map(c => c / norm, closeness);
}
fn fuzzyMeans(points: [Rat], centres: [Rat], rounds: Int) -> [Rat] {
  var zero: [Rat] := replicate(length centres, 0);
  for (r : range(0, rounds)) {
    var weights := map(p => map(u => u * u, memberships(p, centres)), points);
    var top := fold(vadd, zero, map((p, ws) => scale(p, ws), zip(points, weights)));
    centres := map((t, b) => t / b, zip(top, fold(vadd, zero, weights)));
  }
  return centres;
}
