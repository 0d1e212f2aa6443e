// Fits a line by stochastic gradient descent.
fn fit(samples: [Rat * Rat], rate: Rat, epochs: Int) -> Rat * Rat {
  var w: Rat := 0;
  var b: Rat := 0;
  var epoch := 0;
  while (epoch < epochs) {
    for (i : range(0, length(samples))) {
      var err := w * fst samples[i] + b - snd samples[i];
      w := w - rate * err * fst samples[i];
      b := b - rate * err;
    }
    epoch := epoch + 1;
  }
  return (w, b);
}
---
by range-remove;
fn fit(samples: [Rat * Rat], rate: Rat, epochs: Int) -> Rat * Rat {
  var w: Rat := 0;
  var b: Rat := 0;
  var epoch := 0;
  while (epoch < epochs) {
    for (s : samples) {
      var err := w * fst s + b - snd s;
      w := w - rate * err * fst s;
      b := b - rate * err;
    }
    epoch := epoch + 1;
  }
  return (w, b);
}
