// Gradient descent that keeps the weight with the best validation loss and stops when patience runs out.
fn fit(train: [Rat * Rat], held: [Rat * Rat], rate: Rat, patience: Int, epochs: Int) -> Rat * Int {
  var w: Rat := 0;
  var best := w;
  var bestLoss: Rat := 0;
  for ((x, y) : held) { bestLoss := bestLoss + y * y; }
  var stale := 0;
  var epoch := 0;
  while (epoch < epochs && stale < patience) {
    var g: Rat := 0;
    for ((x, y) : train) { g := g + (w * x - y) * x; }
    w := w - rate * g / length train;
    var loss: Rat := 0;
    for ((x, y) : held) { loss := loss + (w * x - y) * (w * x - y); }
    if (loss < bestLoss) {
      best := w;
      bestLoss := loss;
      stale := 0;
    } else { stale := stale + 1; }
    epoch := epoch + 1;
  }
  return (best, epoch);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn squaredError(data: [Rat * Rat], w: Rat) -> Rat { return sum(map(e => e * e, map((x, y) => w * x - y, data))); }
fn fit(train: [Rat * Rat], held: [Rat * Rat], rate: Rat, patience: Int, epochs: Int) -> Rat * Int {
  var w: Rat := 0;
  var best := (w, squaredError(held, w));
  var stale := 0;
  var epoch := 0;
  while (epoch < epochs && stale < patience) {
    w := w - rate * sum(map((x, y) => (w * x - y) * x, train)) / length train;
    var loss := squaredError(held, w);
    stale := if loss < snd best then 0 else stale + 1;
    best := if loss < snd best then (w, loss) else best;
    epoch := epoch + 1;
  }
  return (fst best, epoch);
}
