// A decaying weight, kept directly and as a scale times a raw value.
fn decayed(w0: Rat, keep: Rat, grads: [Rat]) -> Rat requires (keep > 0) {
  var w := w0;
  for (g : grads) { w := keep * w - g; }
  return w;
}
---
fn decayed(w0: Rat, keep: Rat, grads: [Rat]) -> Rat {
  var scale: Rat := 1;
  var raw := w0;
  for (g : grads) couple (keep > 0 && scale > 0 && prev.w == scale * raw) {
    scale := scale * keep;
    raw := raw - g / scale;
  }
  return scale * raw;
}
