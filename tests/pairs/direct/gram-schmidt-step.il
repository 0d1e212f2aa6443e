// Removes from a vector its components along an orthonormal basis (classical Gram-Schmidt).
fn orthogonalise(basis: [[Rat]], v: [Rat]) -> [Rat] requires (all((q: [Rat]) => length(q) == length(v), basis)) {
  var w := v;
  for (q : basis) {
    var c: Rat := 0;
    for (i : range(0, length(v))) { c := c + q[i] * v[i]; }
    for (i : range(0, length(v))) { w[i] := w[i] - c * q[i]; }
  }
  return w;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn scale(c: Rat, u: [Rat]) -> [Rat] { return map((x: Rat) => c * x, u); }
fn vsub(u: [Rat], v: [Rat]) -> [Rat] { return map((a, b) => a - b, zip(u, v)); }
fn orthogonalise(basis: [[Rat]], v: [Rat]) -> [Rat] {
  return fold(vsub, v, map((q: [Rat]) => scale(dot(q, v), q), basis));
}
