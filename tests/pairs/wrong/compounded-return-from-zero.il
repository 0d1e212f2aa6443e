// The growth factor of each fund. Bug: the port's product starts at 0, not 1.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn growth(returns: [String * Rat]) -> [String * Rat] {
  var factor: [String * Rat] := [];
  for ((fund, r) : returns) {
    if (r > -1) {
      factor{fund} := ratOr(factor{fund}, 1) * (1 + r);
    }
  }
  return factor;
}
---
fn growth(returns: [String * Rat]) -> [String * Rat] {
  var valid := filter((fund, r) => r > -1, returns);
  var factors := map((fund, r) => (fund, 1 + r), valid);
  return reduceByKey((a: Rat) (b: Rat) => a * b, 0, factors);
}
