// Lloyd's k-means in the plane; an empty cluster keeps its centre.
fn lloyd(points: [Rat * Rat], centres: [Rat * Rat], rounds: Int) -> [Rat * Rat]
  requires (length(centres) > 0) {
  var k := length(centres);
  for (r : range(0, rounds)) {
    var sx: [Rat] := replicate(k, 0);
    var sy: [Rat] := replicate(k, 0);
    var size := replicate(k, 0);
    for ((x, y) : points) {
      var best := 0;
      var bestD: Rat := 0;
      for (c : range(0, k)) {
        var d := (x - fst centres[c]) * (x - fst centres[c]) + (y - snd centres[c]) * (y - snd centres[c]);
        if (c == 0 || d < bestD) { best := c; bestD := d; }
      }
      sx[best] := sx[best] + x;
      sy[best] := sy[best] + y;
      size[best] := size[best] + 1;
    }
    for (c : range(0, k)) {
      if (size[c] > 0) { centres[c] := (sx[c] / size[c], sy[c] / size[c]); }
    }
  }
  return centres;
}
---
fn dist(p: Rat * Rat, q: Rat * Rat) -> Rat {
  return (fst p - fst q) * (fst p - fst q) + (snd p - snd q) * (snd p - snd q);
}
fn closest(p: Rat * Rat, centres: [Rat * Rat]) -> Int {
  var best := 0;
  var bestD: Rat := 0;
  for (c : range(0, length(centres))) {
    var d := dist(p, centres[c]);
    if (c == 0 || d < bestD) { best := c; bestD := d; }
  }
  return best;
}
fn merge(a: (Rat * Rat) * Int, b: (Rat * Rat) * Int) -> (Rat * Rat) * Int {
  return ((fst fst a + fst fst b, snd fst a + snd fst b), snd a + snd b);
}
fn lloyd(points: [Rat * Rat], centres: [Rat * Rat], rounds: Int) -> [Rat * Rat] {
  for (r : range(0, rounds)) {
    var assigned := map((p: Rat * Rat) => (closest(p, centres), (p, 1)), points);
    var moved := map((c, ((x, y), n)) => (c, (x / n, y / n)), reduceByKey(merge, ((0., 0.), 0), assigned));
    for ((c, p) : moved) { centres[c] := p; }
  }
  return centres;
}
