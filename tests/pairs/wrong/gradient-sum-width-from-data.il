// A weight update from per-example gradients. Bug: the port takes the width from the first example, and fails on none.
fn update(w: [Rat], grads: [[Rat]], rate: Rat) -> [Rat]
  requires (all((g: [Rat]) => length(g) == length(w), grads)) {
  var acc: [Rat] := replicate(length(w), 0);
  for (g : grads) {
    for (j : range(0, length(w))) { acc[j] := acc[j] + g[j]; }
  }
  for (j : range(0, length(w))) { w[j] := w[j] - rate * acc[j]; }
  return w;
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn update(w: [Rat], grads: [[Rat]], rate: Rat) -> [Rat] {
  var acc := fold(vadd, replicate(length(grads[0]), 0.), grads);
  return map((x, g) => x - rate * g, zip(w, acc));
}
