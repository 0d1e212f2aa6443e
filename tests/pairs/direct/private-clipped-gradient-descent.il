// Differentially private descent: per-example gradients are clipped, summed and perturbed in each step.
extern fn noise(step: Int) -> Rat;
extern fn sampled(step: Int, example: Int) -> Bool;
fn train(data: [Rat * Rat], clip: Rat, rate: Rat, steps: Int) -> Rat requires (clip > 0) {
  var w: Rat := 0;
  for (t : range(0, steps)) {
    var acc := clip * noise(t);
    for (i : range(0, length data)) {
      if (sampled(t, i)) {
        var g := (w * fst data[i] - snd data[i]) * fst data[i];
        if (g > clip) { g := clip; }
        if (g < -clip) { g := -clip; }
        acc := acc + g;
      }
    }
    w := w - rate * acc / length data;
  }
  return w;
}
---
extern fn noise(step: Int) -> Rat;
extern fn sampled(step: Int, example: Int) -> Bool;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn train(data: [Rat * Rat], clip: Rat, rate: Rat, steps: Int) -> Rat {
  var numbered := zip(range(0, length data), data);
  var w: Rat := 0;
  for (t : range(0, steps)) {
    var lot := filter((i, example) => sampled(t, i), numbered);
    var clipped := map((i, (x, y)) => max(-clip, min(clip, (w * x - y) * x)), lot);
    w := w - rate * (sum(clipped) + clip * noise(t)) / length data;
  }
  return w;
}
