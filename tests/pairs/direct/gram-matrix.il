// The matrix X^T X as a sum of outer products of the rows.
fn gram(x: [[Rat]], d: Int) -> [[Rat]] requires (all((r: [Rat]) => length(r) == d, x)) {
  var g: [[Rat]] := replicate(d, replicate(d, 0));
  for (row : x) {
    for (i : range(0, d)) {
      for (j : range(0, d)) { g[i][j] := g[i][j] + row[i] * row[j]; }
    }
  }
  return g;
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn outer(r: [Rat]) -> [[Rat]] { return map((a: Rat) => map((b: Rat) => a * b, r), r); }
fn madd(a: [[Rat]], b: [[Rat]]) -> [[Rat]] { return map((u, v) => vadd(u, v), zip(a, b)); }
fn gram(x: [[Rat]], d: Int) -> [[Rat]] {
  return fold(madd, replicate(d, replicate(d, 0)), map(outer, x));
}
