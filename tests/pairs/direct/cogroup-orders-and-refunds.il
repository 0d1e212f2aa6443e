// Amount ordered and amount refunded for each customer, as a full outer aggregate.
fn ledger(orders: [Int * Rat], refunds: [Int * Rat]) -> [Int * (Rat * Rat)] {
  var m: [Int * (Rat * Rat)] := [];
  for ((c, x) : orders) {
    match m{c} with
    | none: () => { m{c} := (x, 0); }
    | t: Rat * Rat => { m{c} := (fst t + x, snd t); }
    end
  }
  for ((c, x) : refunds) {
    match m{c} with
    | none: () => { m{c} := (0, x); }
    | t: Rat * Rat => { m{c} := (fst t, snd t + x); }
    end
  }
  return m;
}
---
fn addBoth(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn ledger(orders: [Int * Rat], refunds: [Int * Rat]) -> [Int * (Rat * Rat)] {
  var tagged := map((c, x) => (c, (x, 0.)), orders) ++ map((c, x) => (c, (0., x)), refunds);
  return reduceByKey(addBoth, (0, 0), tagged);
}
