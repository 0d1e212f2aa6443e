// Area under a sampled curve by the trapezoid rule.
fn area(xs: [Rat], ys: [Rat]) -> Rat requires (length(xs) == length(ys)) {
  var a: Rat := 0;
  for (i : range(1, length(xs))) { a := a + (xs[i] - xs[i - 1]) * (ys[i] + ys[i - 1]) / 2; }
  return a;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn area(xs: [Rat], ys: [Rat]) -> Rat {
  var pts := zip(xs, ys);
  var segments := map((i: Int) => (pts[i - 1], pts[i]), range(1, length(pts)));
  return sum(map(((x0, y0), (x1, y1)) => (x1 - x0) * (y0 + y1), segments)) / 2;
}
