// Product of an n-by-k and a k-by-m matrix.
fn matmul(a: [[Rat]], b: [[Rat]], m: Int) -> [[Rat]]
  requires (all((r: [Rat]) => length(r) == length(b), a) && all((r: [Rat]) => length(r) == m, b)) {
  var c: [[Rat]] := replicate(length(a), replicate(m, 0));
  for (i : range(0, length(a))) {
    for (j : range(0, m)) {
      for (k : range(0, length(b))) { c[i][j] := c[i][j] + a[i][k] * b[k][j]; }
    }
  }
  return c;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn matmul(a: [[Rat]], b: [[Rat]], m: Int) -> [[Rat]] {
  var columns := map((j: Int) => map((r: [Rat]) => r[j], b), range(0, m));
  return map((row: [Rat]) => map((col: [Rat]) => dot(row, col), columns), a);
}
