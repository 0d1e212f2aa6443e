// The pair of hyperparameters with the least validation loss, starting from a baseline.
extern fn loss(rate: Rat, depth: Int) -> Rat;
fn search(rates: [Rat], depths: [Int]) -> Rat * Int {
  var bestRate: Rat := 0.1;
  var bestDepth := 1;
  var bestLoss := loss(bestRate, bestDepth);
  for (r : rates) {
    for (d : depths) {
      var l := loss(r, d);
      if (l < bestLoss) { bestLoss := l; bestRate := r; bestDepth := d; }
    }
  }
  return (bestRate, bestDepth);
}
---
extern fn loss(rate: Rat, depth: Int) -> Rat;
fn keepBetter(a: (Rat * Int) * Rat, b: (Rat * Int) * Rat) -> (Rat * Int) * Rat { return if snd b < snd a then b else a; }
fn search(rates: [Rat], depths: [Int]) -> Rat * Int {
  var grid := flatMap((r: Rat) => map((d: Int) => (r, d), depths), rates);
  var results := map((r, d) => ((r, d), loss(r, d)), grid);
  return fst fold(keepBetter, ((0.1, 1), loss(0.1, 1)), results);
}
