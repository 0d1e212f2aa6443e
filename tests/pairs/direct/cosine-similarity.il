// Cosine of the angle between two vectors.
extern fn sqrt(x: Rat) -> Rat;
fn cosine(u: [Rat], v: [Rat]) -> Rat requires (length(u) == length(v)) {
  var uv: Rat := 0;
  var uu: Rat := 0;
  var vv: Rat := 0;
  for (i : range(0, length(u))) {
    uv := uv + u[i] * v[i];
    uu := uu + u[i] * u[i];
    vv := vv + v[i] * v[i];
  }
  return uv / (sqrt(uu) * sqrt(vv));
}
---
extern fn sqrt(x: Rat) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn norm(u: [Rat]) -> Rat { return sqrt(sum(map((x: Rat) => x * x, u))); }
fn cosine(u: [Rat], v: [Rat]) -> Rat {
  return dot(u, v) / (norm(u) * norm(v));
}
