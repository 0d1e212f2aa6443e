// Largest absolute row sum of a matrix.
fn normInf(a: [[Rat]]) -> Rat {
  var best: Rat := 0;
  for (row : a) {
    var s: Rat := 0;
    for (v : row) {
      if (v < 0) { s := s - v; } else { s := s + v; }
    }
    if (s > best) { best := s; }
  }
  return best;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn normInf(a: [[Rat]]) -> Rat {
  return fold(max, 0., map((row: [Rat]) => sum(map(abs, row)), a));
}
