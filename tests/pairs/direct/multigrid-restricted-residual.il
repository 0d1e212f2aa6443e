// The residual of the one-dimensional Poisson equation, restricted to the coarse grid by full weighting.
fn coarseResidual(u: [Rat], f: [Rat], h: Rat) -> [Rat] requires (length u == length f && length u % 2 == 1) {
  var n := length u;
  var r: [Rat] := replicate(n, 0);
  for (i : range(1, n - 1)) {
    r[i] := f[i] - (2 * u[i] - u[i - 1] - u[i + 1]) / (h * h);
  }
  var coarse: [Rat] := [];
  var i := 2;
  while (i < n - 1) {
    coarse := coarse ++ [(r[i - 1] + 2 * r[i] + r[i + 1]) / 4];
    i := i + 2;
  }
  return coarse;
}
---
fn coarseResidual(u: [Rat], f: [Rat], h: Rat) -> [Rat] {
  var n := length u;
  var r := map(i => if i == 0 || i == n - 1 then 0. else f[i] + (u[i - 1] - 2 * u[i] + u[i + 1]) / (h * h), range(0, n));
  return map(i => 0.25 * r[i - 1] + 0.5 * r[i] + 0.25 * r[i + 1], range(2, n - 1, 2));
}
