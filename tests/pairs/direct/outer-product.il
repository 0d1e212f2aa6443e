// The matrix u v^T.
fn outer(u: [Rat], v: [Rat]) -> [[Rat]] {
  var m: [[Rat]] := replicate(length(u), replicate(length(v), 0));
  for (i : range(0, length(u))) {
    for (j : range(0, length(v))) { m[i][j] := u[i] * v[j]; }
  }
  return m;
}
---
fn outer(u: [Rat], v: [Rat]) -> [[Rat]] {
  return map((a: Rat) => map((b: Rat) => a * b, v), u);
}
