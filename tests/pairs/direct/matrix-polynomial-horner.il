// Applies a polynomial in a matrix to a vector by Horner's rule.
fn apply(coefficients: [Rat], a: [[Rat]], v: [Rat]) -> [Rat]
  requires (length(a) == length(v) && all((row: [Rat]) => length(row) == length(v), a)) {
  var n := length(v);
  var y: [Rat] := replicate(n, 0);
  for (c : coefficients) {
    var next: [Rat] := replicate(n, 0);
    for (i : range(0, n)) {
      var s := c * v[i];
      for (j : range(0, n)) { s := s + a[i][j] * y[j]; }
      next[i] := s;
    }
    y := next;
  }
  return y;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn multiply(a: [[Rat]], y: [Rat]) -> [Rat] {
  return map((row: [Rat]) => dot(row, y), a);
}
fn scale(c: Rat, v: [Rat]) -> [Rat] {
  return map((x: Rat) => c * x, v);
}
fn apply(coefficients: [Rat], a: [[Rat]], v: [Rat]) -> [Rat] {
  return fold((y: [Rat]) (c: Rat) => vadd(multiply(a, y), scale(c, v)), replicate(length(v), 0.), coefficients);
}
