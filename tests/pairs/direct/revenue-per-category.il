// Joins sales with products and sums the revenue of each category.
fn revenue(sales: [Int * Int], products: [Int * (String * Rat)]) -> [String * Rat] {
  var m: [String * Rat] := [];
  for ((item, qty) : sales) {
    for ((id, (category, price)) : products) {
      if (id == item) {
        match m{category} with
        | none: () => { m{category} := qty * price; }
        | r: Rat => { m{category} := r + qty * price; }
        end
      }
    }
  }
  return m;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn revenue(sales: [Int * Int], products: [Int * (String * Rat)]) -> [String * Rat] {
  var joined := flatMap((item, qty) => map((id, p) => (qty, p), filter((id, p) => id == item, products)), sales);
  return reduceByKey(add, 0, map((qty, (category, price)) => (category, price * qty), joined));
}
