// One batch gradient step of logistic regression.
extern fn sigmoid(z: Rat) -> Rat;
fn step(data: [[Rat] * Rat], w: [Rat], rate: Rat) -> [Rat] requires (all((x, y) => length(x) == length(w), data)) {
  var d := length(w);
  var grad: [Rat] := replicate(d, 0);
  for ((x, y) : data) {
    var z: Rat := 0;
    for (j : range(0, d)) { z := z + w[j] * x[j]; }
    var err := sigmoid(z) - y;
    for (j : range(0, d)) { grad[j] := grad[j] + err * x[j]; }
  }
  for (j : range(0, d)) { w[j] := w[j] - rate * grad[j]; }
  return w;
}
---
extern fn sigmoid(z: Rat) -> Rat;
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn gradient(w: [Rat], x: [Rat], y: Rat) -> [Rat] {
  var err := sigmoid(dot(w, x)) - y;
  return map((xj: Rat) => err * xj, x);
}
fn step(data: [[Rat] * Rat], w: [Rat], rate: Rat) -> [Rat] {
  var grad := fold(vadd, replicate(length(w), 0), map((x, y) => gradient(w, x, y), data));
  return map((wj, gj) => wj - rate * gj, zip(w, grad));
}
