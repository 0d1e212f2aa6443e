// Pairs legs into and out of each hub that have a long enough layover and a fare within budget.
fn itineraries(flights: [(Bool * Int) * (Int * Rat)], layover: Int, budget: Rat) -> [Int * Rat] {
  var out: [Int * Rat] := [];
  for (((inbound, hub), (lands, fare1)) : flights) {
    for (((inbound2, hub2), (leaves, fare2)) : flights) {
      if (inbound && !inbound2 && hub == hub2) {
        if (leaves - lands >= layover && fare1 + fare2 <= budget) {
          out := out ++ [(hub, fare1 + fare2)];
        }
      }
    }
  }
  return out;
}
---
fn legs(flights: [(Bool * Int) * (Int * Rat)], inbound: Bool) -> [Int * (Int * Rat)] {
  return map(((way, hub), leg) => (hub, leg), filter(((way, hub), leg) => way == inbound, flights));
}
fn itineraries(flights: [(Bool * Int) * (Int * Rat)], layover: Int, budget: Rat) -> [Int * Rat] {
  var second := legs(flights, false);
  var joined := flatMap((hub, a) => map((h, b) => (hub, (a, b)), filter((h, b) => h == hub, second)), legs(flights, true));
  var feasible := filter((hub, (a, b)) => fst b - fst a >= layover, joined);
  var priced := map((hub, (a, b)) => (hub, snd a + snd b), feasible);
  return filter((hub, fare) => fare <= budget, priced);
}
