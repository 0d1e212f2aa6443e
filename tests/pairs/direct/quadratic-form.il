// The scalar x^T A x.
fn quad(a: [[Rat]], x: [Rat]) -> Rat requires (length(a) == length(x) && all((r: [Rat]) => length(r) == length(x), a)) {
  var q: Rat := 0;
  for (i : range(0, length(x))) {
    for (j : range(0, length(x))) { q := q + x[i] * a[i][j] * x[j]; }
  }
  return q;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn quad(a: [[Rat]], x: [Rat]) -> Rat {
  return dot(x, map((row: [Rat]) => dot(row, x), a));
}
