// The share of scenarios in which a portfolio's loss exceeds a limit, and the mean loss in them.
fn shortfall(scenarios: [[Rat]], positions: [Rat], limit: Rat) -> Rat * Rat
  requires (all(returns => length returns == length positions, scenarios)) {
  var breaches := 0;
  var tail: Rat := 0;
  for (returns : scenarios) {
    var loss: Rat := 0;
    for (j : range(0, length positions)) { loss := loss - positions[j] * returns[j]; }
    if (loss > limit) {
      breaches := breaches + 1;
      tail := tail + loss;
    }
  }
  if (breaches == 0) { return (0, limit); } else { return (breaches / length scenarios, tail / breaches); }
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn shortfall(scenarios: [[Rat]], positions: [Rat], limit: Rat) -> Rat * Rat {
  var tail := filter(loss => loss > limit, map(returns => -dot(positions, returns), scenarios));
  return (length tail / length scenarios, if length tail == 0 then limit else sum(tail) / length tail);
}
