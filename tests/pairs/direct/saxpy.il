// The BLAS update y := a * x + y.
fn saxpy(a: Rat, x: [Rat], y: [Rat]) -> [Rat] requires (length(x) == length(y)) {
  for (i : range(0, length(y))) { y[i] := a * x[i] + y[i]; }
  return y;
}
---
fn saxpy(a: Rat, x: [Rat], y: [Rat]) -> [Rat] {
  return map((xi, yi) => a * xi + yi, zip(x, y));
}
