// Frobenius norm of a matrix.
extern fn sqrt(x: Rat) -> Rat;
fn frobenius(a: [[Rat]]) -> Rat {
  var s: Rat := 0;
  for (i : range(0, length(a))) {
    for (j : range(0, length(a[i]))) { s := s + a[i][j] * a[i][j]; }
  }
  return sqrt(s);
}
---
extern fn sqrt(x: Rat) -> Rat;
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn frobenius(a: [[Rat]]) -> Rat {
  return sqrt(fold(add, 0, map((v: Rat) => v * v, concat(a))));
}
