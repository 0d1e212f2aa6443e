// The net sales of the stores of one region; the port filters by store before it aggregates.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
extern fn regionOf(store: Int) -> Int;
fn regional(sales: [Int * (Rat * Bool)], region: Int) -> [Int * Rat] {
  var net: [Int * Rat] := [];
  for ((store, (amount, returned)) : sales) {
    var signed := amount;
    if (returned) { signed := -amount; }
    net{store} := ratOr(net{store}, 0) + signed;
  }
  var out: [Int * Rat] := [];
  for ((store, x) : net) {
    if (regionOf(store) == region && x > 0) { out := out ++ [(store, x)]; }
  }
  return out;
}
---
extern fn regionOf(store: Int) -> Int;
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn regional(sales: [Int * (Rat * Bool)], region: Int) -> [Int * Rat] {
  var local := filter((store, sale) => regionOf(store) == region, sales);
  var signed := map((store, (amount, returned)) => (store, if returned then -amount else amount), local);
  var net := reduceByKey(add, 0, signed);
  return filter((store, x) => x > 0, net);
}
