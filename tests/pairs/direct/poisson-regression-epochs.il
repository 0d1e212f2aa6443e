// Poisson regression with weight decay, by batch gradient ascent.
extern fn exp(x: Rat) -> Rat;
fn train(data: [[Rat] * Int], w: [Rat], rate: Rat, decay: Rat, epochs: Int) -> [Rat]
  requires (all((x, y) => length(x) == length(w), data)) {
  var d := length(w);
  var epoch := 0;
  while (epoch < epochs) {
    var grad: [Rat] := replicate(d, 0);
    for ((x, y) : data) {
      var eta: Rat := 0;
      for (j : range(0, d)) { eta := eta + w[j] * x[j]; }
      var residual := y - exp(eta);
      for (j : range(0, d)) { grad[j] := grad[j] + residual * x[j]; }
    }
    for (j : range(0, d)) { w[j] := w[j] + rate * (grad[j] / length(data) - decay * w[j]); }
    epoch := epoch + 1;
  }
  return w;
}
---
extern fn exp(x: Rat) -> Rat;
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn gradient(w: [Rat], x: [Rat], y: Int) -> [Rat] {
  var residual := y - exp(dot(w, x));
  return map((f: Rat) => residual * f, x);
}
fn train(data: [[Rat] * Int], w: [Rat], rate: Rat, decay: Rat, epochs: Int) -> [Rat] {
  var n := length(data);
  for (epoch : range(0, epochs)) {
    var grad := fold(vadd, replicate(length(w), 0.), map((x, y) => gradient(w, x, y), data));
    w := map((v, g) => v + rate * (g / n - decay * v), zip(w, grad));
  }
  return w;
}
