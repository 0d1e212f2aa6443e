// The bill of each function: durations rounded up to 100 ms, times memory, with a surcharge for cold starts.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn bill(calls: [String * ((Int * Int) * Bool)], price: Rat, coldFee: Rat, free: Rat) -> [String * Rat] {
  var cost: [String * Rat] := [];
  for ((name, ((millis, memory), cold)) : calls) {
    var units := div(millis, 100);
    if (millis % 100 != 0) { units := units + 1; }
    var charge := units * memory * price;
    if (cold) { charge := charge + coldFee; }
    cost{name} := ratOr(cost{name}, 0) + charge;
  }
  var due: [String * Rat] := [];
  for ((name, amount) : cost) {
    if (amount > free) { due := due ++ [(name, amount - free)]; }
  }
  return due;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn bill(calls: [String * ((Int * Int) * Bool)], price: Rat, coldFee: Rat, free: Rat) -> [String * Rat] {
  var charges := map((name, ((millis, memory), cold)) =>
    (name, div(millis + 99, 100) * memory * price + (if cold then coldFee else 0.)), calls);
  var net := map((name, amount) => (name, amount - free), reduceByKey(add, 0, charges));
  return filter((name, amount) => amount > 0, net);
}
