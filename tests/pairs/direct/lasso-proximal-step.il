// One ISTA step: a gradient step followed by soft thresholding.
fn ista(w: [Rat], grad: [Rat], rate: Rat, t: Rat) -> [Rat] requires (length(w) == length(grad) && t >= 0) {
  var j := 0;
  while (j < length(w)) {
    var z := w[j] - rate * grad[j];
    if (z > t) { w[j] := z - t; } else if (z < -t) { w[j] := z + t; } else { w[j] := 0; }
    j := j + 1;
  }
  return w;
}
---
fn shrink(z: Rat, t: Rat) -> Rat { return max(z - t, 0.) + min(z + t, 0.); }
fn ista(w: [Rat], grad: [Rat], rate: Rat, t: Rat) -> [Rat] {
  return map((z: Rat) => shrink(z, t), map((wj, g) => wj - rate * g, zip(w, grad)));
}
