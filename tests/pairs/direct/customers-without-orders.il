// Anti-join: the customers that never ordered.
fn inactive(customers: [Int * String], orders: [Int * Rat]) -> [String] {
  var out: [String] := [];
  for ((id, name) : customers) {
    var found := false;
    for ((cust, amount) : orders) { if (cust == id) { found := true; } }
    if (!found) { out := out ++ [name]; }
  }
  return out;
}
---
fn inactive(customers: [Int * String], orders: [Int * Rat]) -> [String] {
  var buyers := map((cust, amount) => cust, orders);
  return map((id, name) => name, filter((id, name) => all((b: Int) => b != id, buyers), customers));
}
