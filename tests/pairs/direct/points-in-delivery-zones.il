// A spatial join: the value of the paid orders inside each rectangular zone.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn zoneValue(zones: [String * ((Int * Int) * (Int * Int))], orders: [(Int * Int) * (Bool * Rat)]) -> [String * Rat] {
  var value: [String * Rat] := [];
  for (((x, y), (paid, amount)) : orders) {
    for ((name, ((x0, y0), (x1, y1))) : zones) {
      if (x0 <= x && x <= x1) {
        if (y0 <= y && y <= y1 && paid) {
          value{name} := ratOr(value{name}, 0) + amount;
        }
      }
    }
  }
  return value;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn inside(p: Int * Int, box: (Int * Int) * (Int * Int)) -> Bool {
  return fst fst box <= fst p && fst p <= fst snd box && snd fst box <= snd p && snd p <= snd snd box;
}
fn zoneValue(zones: [String * ((Int * Int) * (Int * Int))], orders: [(Int * Int) * (Bool * Rat)]) -> [String * Rat] {
  var paid := filter((p, (isPaid, amount)) => isPaid, orders);
  var hits := flatMap((p, (isPaid, amount)) =>
                        map((name, box) => (name, amount), filter((name, box) => inside(p, box), zones)),
                      paid);
  return reduceByKey(add, 0, hits);
}
