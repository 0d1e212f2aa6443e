// Sales by region for one brand, with dimension tables indexed by surrogate key.
fn rollup(facts: [(Int * Int) * Rat], region: [String], brand: [String], wanted: String) -> [String * Rat]
  requires (all(((s, p), x) => 0 <= s && s < length(region) && 0 <= p && p < length(brand), facts)) {
  var m: [String * Rat] := [];
  for (((store, product), amount) : facts) {
    var r := region[store];
    var b := brand[product];
    if (b == wanted) {
      match m{r} with
      | none: () => { m{r} := amount; }
      | s: Rat => { m{r} := s + amount; }
      end
    }
  }
  return m;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn rollup(facts: [(Int * Int) * Rat], region: [String], brand: [String], wanted: String) -> [String * Rat] {
  var selected := filter(((store, product), amount) => brand[product] == wanted, facts);
  return reduceByKey(add, 0, map(((store, product), amount) => (region[store], amount), selected));
}
