// Eliminates the diagonal block of a saddle-point system: C minus B' inv(D) B.
fn schur(c: [[Rat]], b: [[Rat]], d: [Rat]) -> [[Rat]]
  requires (length b == length d && all(row => length row == length c, b) && all(row => length row == length c, c)) {
  var m := length c;
  var s := c;
  for (i : range(0, m)) {
    for (j : range(0, m)) {
      var correction: Rat := 0;
      for (k : range(0, length d)) { correction := correction + b[k][i] * b[k][j] / d[k]; }
      s[i][j] := c[i][j] - correction;
    }
  }
  return s;
}
---
fn subtract(a: [[Rat]], b: [[Rat]]) -> [[Rat]] { return map((u, v) => map((p, q) => p - q, zip(u, v)), zip(a, b)); }
fn schur(c: [[Rat]], b: [[Rat]], d: [Rat]) -> [[Rat]] {
  var outers := map((row, pivot) => map(p => map(q => p * q / pivot, row), row), zip(b, d));
  return fold(subtract, c, outers);
}
