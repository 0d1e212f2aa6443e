// Explicit time steps of the one-dimensional heat equation with fixed ends.
fn heat(u: [Rat], c: Rat, steps: Int) -> [Rat] {
  var n := length(u);
  for (t : range(0, steps)) {
    var next := u;
    for (i : range(1, n - 1)) { next[i] := u[i] + c * (u[i - 1] - 2 * u[i] + u[i + 1]); }
    u := next;
  }
  return u;
}
---
fn cell(u: [Rat], c: Rat, i: Int) -> Rat {
  if (i == 0 || i == length(u) - 1) { return u[i]; }
  else { return u[i] + c * (u[i - 1] + u[i + 1] - 2 * u[i]); }
}
fn heat(u: [Rat], c: Rat, steps: Int) -> [Rat] {
  for (t : range(0, steps)) { u := map((i: Int) => cell(u, c, i), range(0, length(u))); }
  return u;
}
