// The revenue of each order of a market segment that was placed before a day and ships after it.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn unshipped(customers: [Int * Bool], orders: [Int * (Int * Int)], items: [Int * (Int * Rat)], day: Int) -> [Int * Rat] {
  var revenue: [Int * Rat] := [];
  for ((c, inSegment) : customers) {
    for ((o, (buyer, placed)) : orders) {
      for ((order, (ships, price)) : items) {
        if (inSegment && buyer == c && order == o && placed <= day && ships >= day) {
          revenue{o} := ratOr(revenue{o}, 0) + price;
        }
      }
    }
  }
  return revenue;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn unshipped(customers: [Int * Bool], orders: [Int * (Int * Int)], items: [Int * (Int * Rat)], day: Int) -> [Int * Rat] {
  var segment := map((c, s) => c, filter((c, s) => s, customers));
  var early := filter((o, (buyer, placed)) => placed <= day, orders);
  var late := filter((o, (ships, price)) => ships >= day, items);
  var ids := flatMap((c: Int) => map((o, rest) => o, filter((o, (buyer, placed)) => buyer == c, early)), segment);
  var lines := flatMap((o: Int) => map((k, (ships, price)) => (o, price), filter((k, rest) => k == o, late)), ids);
  return reduceByKey(add, 0, lines);
}
