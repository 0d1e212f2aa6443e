// Pearson correlation of paired samples, in one pass.
extern fn sqrt(x: Rat) -> Rat;
fn pearson(pts: [Rat * Rat]) -> Rat {
  var sx: Rat := 0;
  var sy: Rat := 0;
  var sxx: Rat := 0;
  var syy: Rat := 0;
  var sxy: Rat := 0;
  for ((x, y) : pts) {
    sx := sx + x;
    sy := sy + y;
    sxx := sxx + x * x;
    syy := syy + y * y;
    sxy := sxy + x * y;
  }
  var n := length(pts);
  return (n * sxy - sx * sy) / sqrt((n * sxx - sx * sx) * (n * syy - sy * sy));
}
---
extern fn sqrt(x: Rat) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn pearson(pts: [Rat * Rat]) -> Rat {
  var xs := map((x, y) => x, pts);
  var ys := map((x, y) => y, pts);
  var n := length(pts);
  var vx := n * dot(xs, xs) - sum(xs) * sum(xs);
  var vy := n * dot(ys, ys) - sum(ys) * sum(ys);
  return (n * dot(xs, ys) - sum(xs) * sum(ys)) / sqrt(vx * vy);
}
