// Bills each tenant for the successful units above its quota, from the logs of all gateways.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn bills(gateways: [[String * (Int * Int)]], quotas: [String * Int], price: Rat) -> [String * Rat] {
  var used: [String * Int] := [];
  for (log : gateways) {
    for ((tenant, (status, units)) : log) {
      if (status < 400) { used{tenant} := getOr(used{tenant}, 0) + units; }
    }
  }
  var out: [String * Rat] := [];
  for ((tenant, units) : used) {
    var quota := getOr(quotas{tenant}, 0);
    if (units > quota) { out := out ++ [(tenant, (units - quota) * price)]; }
  }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn bills(gateways: [[String * (Int * Int)]], quotas: [String * Int], price: Rat) -> [String * Rat] {
  var served := filter((tenant, (status, units)) => status < 400, concat(gateways));
  var used := reduceByKey(plus, 0, map((tenant, (status, units)) => (tenant, units), served));
  var excess := map((tenant, units) => (tenant, units - getOr(quotas{tenant}, 0)), used);
  return map((tenant, e) => (tenant, e * price), filter((tenant, e) => e > 0, excess));
}
