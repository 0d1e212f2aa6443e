// Scales the gradients of all layers down when their joint norm exceeds a limit.
extern fn sqrt(x: Rat) -> Rat;
fn clip(grads: [[Rat]], limit: Rat) -> [[Rat]] {
  var sq: Rat := 0;
  for (layer : grads) {
    for (g : layer) { sq := sq + g * g; }
  }
  var norm := sqrt(sq);
  if (norm > limit) {
    for (l : range(0, length(grads))) {
      for (i : range(0, length(grads[l]))) { grads[l][i] := grads[l][i] * limit / norm; }
    }
  }
  return grads;
}
---
extern fn sqrt(x: Rat) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn clip(grads: [[Rat]], limit: Rat) -> [[Rat]] {
  var norm := sqrt(sum(map((layer: [Rat]) => sum(map((g: Rat) => g * g, layer)), grads)));
  var factor: Rat := if norm > limit then limit / norm else 1;
  return map((layer: [Rat]) => map((g: Rat) => factor * g, layer), grads);
}
