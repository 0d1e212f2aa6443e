// New centre of each of k clusters from the current assignment; an empty cluster keeps its centre.
fn update(points: [Int * Rat], centres: [Rat]) -> [Rat] requires (all((c, x) => 0 <= c && c < length(centres), points)) {
  var k := length(centres);
  var sums: [Rat] := replicate(k, 0);
  var sizes := replicate(k, 0);
  for ((c, x) : points) {
    sums[c] := sums[c] + x;
    sizes[c] := sizes[c] + 1;
  }
  for (c : range(0, k)) {
    if (sizes[c] > 0) { centres[c] := sums[c] / sizes[c]; }
  }
  return centres;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn update(points: [Int * Rat], centres: [Rat]) -> [Rat] {
  var means := map((c, xs) => (c, sum(xs) / length(xs)), group(points));
  for ((c, m) : means) { centres[c] := m; }
  return centres;
}
