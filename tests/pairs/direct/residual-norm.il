// Squared length of the residual b - A x.
fn residual(a: [[Rat]], x: [Rat], b: [Rat]) -> Rat
  requires (length(a) == length(b) && all((r: [Rat]) => length(r) == length(x), a)) {
  var norm: Rat := 0;
  for (i : range(0, length(b))) {
    var r := b[i];
    for (j : range(0, length(x))) { r := r - a[i][j] * x[j]; }
    norm := norm + r * r;
  }
  return norm;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn residual(a: [[Rat]], x: [Rat], b: [Rat]) -> Rat {
  var r := map((row, bi) => bi - dot(row, x), zip(a, b));
  return sum(map((e: Rat) => e * e, r));
}
