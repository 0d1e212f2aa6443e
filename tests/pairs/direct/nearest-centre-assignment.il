// Index of the nearest centre for each point in the plane.
fn dist(p: Rat * Rat, q: Rat * Rat) -> Rat {
  return (fst p - fst q) * (fst p - fst q) + (snd p - snd q) * (snd p - snd q);
}
fn assign(points: [Rat * Rat], centres: [Rat * Rat]) -> [Int] requires (length(centres) > 0) {
  var out := replicate(length(points), 0);
  for (i : range(0, length(points))) {
    var best := 0;
    var bestDist := dist(points[i], centres[0]);
    for (c : range(1, length(centres))) {
      var d := dist(points[i], centres[c]);
      if (d < bestDist) { best := c; bestDist := d; }
    }
    out[i] := best;
  }
  return out;
}
---
fn dist(p: Rat * Rat, q: Rat * Rat) -> Rat {
  return (fst p - fst q) * (fst p - fst q) + (snd p - snd q) * (snd p - snd q);
}
fn nearest(p: Rat * Rat, centres: [Rat * Rat]) -> Int {
  var scored := map((c: Int) => (c, dist(p, centres[c])), range(1, length(centres)));
  return fst fold((a: Int * Rat) (b: Int * Rat) => if snd b < snd a then b else a, (0, dist(p, centres[0])), scored);
}
fn assign(points: [Rat * Rat], centres: [Rat * Rat]) -> [Int] {
  return map((p: Rat * Rat) => nearest(p, centres), points);
}
