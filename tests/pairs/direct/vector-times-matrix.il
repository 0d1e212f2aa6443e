// The row vector x^T A, as a combination of the rows of A.
fn vecMat(x: [Rat], a: [[Rat]], cols: Int) -> [Rat]
  requires (length(x) == length(a) && all((r: [Rat]) => length(r) == cols, a)) {
  var y: [Rat] := replicate(cols, 0);
  for (i : range(0, length(a))) {
    for (j : range(0, cols)) { y[j] := y[j] + x[i] * a[i][j]; }
  }
  return y;
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn vecMat(x: [Rat], a: [[Rat]], cols: Int) -> [Rat] {
  var scaled := map((xi, row) => map((v: Rat) => xi * v, row), zip(x, a));
  return fold(vadd, replicate(cols, 0), scaled);
}
