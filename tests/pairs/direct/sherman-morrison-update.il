// Updates the inverse of a symmetric matrix after the outer product of u is added to the matrix.
fn updateInverse(inv: [[Rat]], u: [Rat]) -> [[Rat]]
  requires (length inv == length u && all(row => length row == length u, inv)) {
  var n := length u;
  var z: [Rat] := replicate(n, 0);
  for (i : range(0, n)) {
    for (j : range(0, n)) { z[i] := z[i] + inv[i][j] * u[j]; }
  }
  var denominator: Rat := 1;
  for (i : range(0, n)) { denominator := denominator + u[i] * z[i]; }
  for (i : range(0, n)) {
    for (j : range(0, n)) { inv[i][j] := inv[i][j] - z[i] * z[j] / denominator; }
  }
  return inv;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn updateInverse(inv: [[Rat]], u: [Rat]) -> [[Rat]] {
  var z := map(row => dot(row, u), inv);
  var denominator := 1 + dot(u, z);
  return map((row, zi) => map((a, zj) => a - zi * zj / denominator, zip(row, z)), zip(inv, z));
}
