// Applies an affine map of the plane to a point cloud and gives the bounding box of the result.
fn transformedBox(points: [Rat * Rat], m: (Rat * Rat) * (Rat * Rat), shift: Rat * Rat) -> (Rat * Rat) * (Rat * Rat)
  requires (length points > 0) {
  var moved: [Rat * Rat] := [];
  for ((x, y) : points) {
    moved := moved ++ [(fst fst m * x + snd fst m * y + fst shift, fst snd m * x + snd snd m * y + snd shift)];
  }
  var left := fst moved[0];
  var right := left;
  var bottom := snd moved[0];
  var top := bottom;
  for ((x, y) : moved) {
    if (x < left) { left := x; }
    if (x > right) { right := x; }
    if (y < bottom) { bottom := y; }
    if (y > top) { top := y; }
  }
  return ((left, right), (bottom, top));
}
---
fn inner(a: Rat * Rat, b: Rat * Rat) -> Rat { return fst a * fst b + snd a * snd b; }
fn extent(xs: [Rat]) -> Rat * Rat { return (fold(min, xs[0], xs), fold(max, xs[0], xs)); }
fn transformedBox(points: [Rat * Rat], m: (Rat * Rat) * (Rat * Rat), shift: Rat * Rat) -> (Rat * Rat) * (Rat * Rat) {
  return (extent(map(p => inner(fst m, p) + fst shift, points)), extent(map(p => inner(snd m, p) + snd shift, points)));
}
