// AdaGrad on minibatches of per-example gradients.
extern fn sqrt(x: Rat) -> Rat;
fn adagrad(w: [Rat], batches: [[[Rat]]], rate: Rat) -> [Rat]
  requires (all((b: [[Rat]]) => all((g: [Rat]) => length(g) == length(w), b), batches)) {
  var d := length(w);
  var history: [Rat] := replicate(d, 0);
  for (batch : batches) {
    var grad: [Rat] := replicate(d, 0);
    for (g : batch) {
      for (j : range(0, d)) { grad[j] := grad[j] + g[j]; }
    }
    for (j : range(0, d)) {
      var mean := grad[j] / length(batch);
      history[j] := history[j] + mean * mean;
      w[j] := w[j] - rate * mean / (sqrt(history[j]) + 0.001);
    }
  }
  return w;
}
---
extern fn sqrt(x: Rat) -> Rat;
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn adagrad(w: [Rat], batches: [[[Rat]]], rate: Rat) -> [Rat] {
  var zero: [Rat] := replicate(length(w), 0);
  var history := zero;
  for (batch : batches) {
    var mean := map((s: Rat) => s / length(batch), fold(vadd, zero, batch));
    history := map((h, g) => h + g * g, zip(history, mean));
    var steps := map((g, h) => rate * g / (sqrt(h) + 0.001), zip(mean, history));
    w := map((x, s) => x - s, zip(w, steps));
  }
  return w;
}
