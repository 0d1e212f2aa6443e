// The change of a weight vector after one pass over minibatches of gradients.
fn descend(w: [Rat], batches: [[[Rat]]], rate: Rat) -> [Rat] {
  for (g : concat(batches)) {
    for (j : range(0, length(w))) { w[j] := w[j] - rate * g[j]; }
  }
  return w;
}
fn drift(w: [Rat], batches: [[[Rat]]], rate: Rat) -> [Rat] {
  return map((after, before) => after - before, zip(descend(w, batches, rate), w));
}
---
by concat-intro;
fn descend(w: [Rat], batches: [[[Rat]]], rate: Rat) -> [Rat] {
  for (batch : batches) {
    for (g : batch) {
      for (j : range(0, length(w))) { w[j] := w[j] - rate * g[j]; }
    }
  }
  return w;
}
fn drift(w: [Rat], batches: [[[Rat]]], rate: Rat) -> [Rat] {
  return map((after, before) => after - before, zip(descend(w, batches, rate), w));
}
