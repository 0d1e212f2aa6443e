// Robust location estimate by clipped-gradient steps, until the step is small or the budget is spent.
fn huber(xs: [Rat], delta: Rat, eps: Rat, budget: Int) -> Rat requires (delta >= 0) {
  var mu: Rat := 0;
  var step := eps + 1;
  var it := 0;
  while (it < budget && abs(step) > eps) {
    var g: Rat := 0;
    for (x : xs) {
      var r := x - mu;
      if (r > delta) { g := g + delta; }
      else if (r < -delta) { g := g - delta; }
      else { g := g + r; }
    }
    step := g / length(xs);
    mu := mu + step;
    it := it + 1;
  }
  return mu;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn clamp(r: Rat, delta: Rat) -> Rat { return max(-delta, min(delta, r)); }
fn huber(xs: [Rat], delta: Rat, eps: Rat, budget: Int) -> Rat {
  var mu: Rat := 0;
  var step := eps + 1;
  var it := 0;
  while (it < budget && abs(step) > eps) {
    step := sum(map((x: Rat) => clamp(x - mu, delta), xs)) / length(xs);
    mu := mu + step;
    it := it + 1;
  }
  return mu;
}
