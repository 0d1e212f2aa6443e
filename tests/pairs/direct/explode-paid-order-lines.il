// Unnests the lines of paid orders, keeping the lines with a positive quantity.
fn lines(orders: [(Int * String) * [String * Int]]) -> [Int * String] {
  var out: [Int * String] := [];
  for (((id, state), items) : orders) {
    for ((sku, qty) : items) {
      if (state == "paid" && qty > 0) { out := out ++ [(id, sku)]; }
    }
  }
  return out;
}
---
fn lines(orders: [(Int * String) * [String * Int]]) -> [Int * String] {
  var paid := filter(((id, state), items) => state == "paid", orders);
  return flatMap((head, items) => map((sku, qty) => (fst head, sku), filter((sku, qty) => qty > 0, items)), paid);
}
