// Joins orders with customers, with both selections pushed below the join.
fn bigOrders(orders: [Int * Rat], customers: [Int * (String * String)], region: String, limit: Rat) -> [String * Rat] {
  var out: [String * Rat] := [];
  for ((cust, amount) : orders) {
    for ((id, (name, reg)) : customers) {
      if (cust == id && reg == region && amount > limit) { out := out ++ [(name, amount)]; }
    }
  }
  return out;
}
---
fn bigOrders(orders: [Int * Rat], customers: [Int * (String * String)], region: String, limit: Rat) -> [String * Rat] {
  var big := filter((cust, amount) => amount > limit, orders);
  var local := filter((id, (name, reg)) => reg == region, customers);
  return flatMap((cust, amount) => map((id, info) => (fst info, amount), filter((id, info) => id == cust, local)), big);
}
