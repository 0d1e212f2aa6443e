// The revenue of each category. Bug: the port's inner join loses products missing from the catalogue.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn revenue(sales: [Int * Rat], catalogue: [Int * String]) -> [String * Rat] {
  var out: [String * Rat] := [];
  for ((product, amount) : sales) {
    var category := "other";
    match catalogue{product} with | none: () => { } | c: String => { category := c; } end
    out{category} := ratOr(out{category}, 0) + amount;
  }
  return out;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn lookup(catalogue: [Int * String], product: Int) -> [String] {
  match catalogue{product} with | none: () => { return []; } | c: String => { return [c]; } end
}
fn revenue(sales: [Int * Rat], catalogue: [Int * String]) -> [String * Rat] {
  var joined := flatMap((product, amount) => map((c: String) => (c, amount), lookup(catalogue, product)), sales);
  return reduceByKey(add, 0, joined);
}
