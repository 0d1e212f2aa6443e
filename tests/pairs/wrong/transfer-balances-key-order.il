// The net flow of each account. Bug: the port lists all debits before all credits, which changes the order of keys.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn flows(transfers: [(Int * Int) * Rat]) -> [Int * Rat] {
  var net: [Int * Rat] := [];
  for (((from, to), amount) : transfers) {
    if (from != to) {
      net{from} := ratOr(net{from}, 0) - amount;
      net{to} := ratOr(net{to}, 0) + amount;
    }
  }
  return net;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn flows(transfers: [(Int * Int) * Rat]) -> [Int * Rat] {
  var real := filter(((from, to), amount) => from != to, transfers);
  var debits := map(((from, to), amount) => (from, -amount), real);
  var credits := map(((from, to), amount) => (to, amount), real);
  return reduceByKey(add, 0, debits ++ credits);
}
