// Revenue per seller tier; the port salts the sales keys and replicates the sellers to spread hot keys.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn tierRevenue(sales: [Int * (Int * Rat)], sellers: [Int * String], salts: Int) -> [String * Rat] requires (salts >= 1) {
  var revenue: [String * Rat] := [];
  for ((seller, (order, amount)) : sales) {
    if (amount > 0) {
      for ((id, tier) : sellers) {
        if (id == seller) { revenue{tier} := ratOr(revenue{tier}, 0) + amount; }
      }
    }
  }
  return revenue;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn tierRevenue(sales: [Int * (Int * Rat)], sellers: [Int * String], salts: Int) -> [String * Rat] {
  var positive := filter((seller, (order, amount)) => amount > 0, sales);
  var salted := map((seller, (order, amount)) => ((seller, order % salts), amount), positive);
  var copies := flatMap((id, tier) => map(s => ((id, s), tier), range(0, salts)), sellers);
  var joined := flatMap((key, amount) => map((k, tier) => (tier, amount), filter((k, tier) => k == key, copies)), salted);
  return reduceByKey(add, 0, joined);
}
