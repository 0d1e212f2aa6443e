// The quantity to reorder of each active product, from stock on hand and open purchase orders.
fn reorder(products: [Int * (Bool * Int)], stock: [Int * Int], incoming: [Int * (Bool * Int)]) -> [Int * Int] {
  var out: [Int * Int] := [];
  for ((id, (active, safety)) : products) {
    var have := 0;
    for ((p, qty) : stock) {
      if (p == id) { have := have + qty; }
    }
    for ((p, (open, qty)) : incoming) {
      if (p == id && open) { have := have + qty; }
    }
    if (active && have < safety) { out := out ++ [(id, safety - have)]; }
  }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn reorder(products: [Int * (Bool * Int)], stock: [Int * Int], incoming: [Int * (Bool * Int)]) -> [Int * Int] {
  var onOrder := map((p, (open, qty)) => (p, qty), filter((p, (open, qty)) => open, incoming));
  var supply := reduceByKey(plus, 0, stock ++ onOrder);
  var active := filter((id, (on, safety)) => on, products);
  var gaps := map((id, (on, safety)) => (id, safety - getOr(supply{id}, 0)), active);
  return filter((id, gap) => gap > 0, gaps);
}
