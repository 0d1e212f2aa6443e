// The hotels of a city that no other hotel there beats on both price and distance.
fn skyline(hotels: [(Int * String) * (Rat * Rat)], city: String) -> [Int] {
  var out: [Int] := [];
  for (((id, place), (price, distance)) : hotels) {
    var beaten := false;
    for (((other, where), (p, d)) : hotels) {
      if (where == place && p <= price && d <= distance && (p < price || d < distance)) { beaten := true; }
    }
    if (!beaten && place == city) { out := out ++ [id]; }
  }
  return out;
}
---
fn dominates(a: Rat * Rat, b: Rat * Rat) -> Bool { return fst a <= fst b && snd a <= snd b && a != b; }
fn skyline(hotels: [(Int * String) * (Rat * Rat)], city: String) -> [Int] {
  var local := map(((id, place), point) => (id, point), filter(((id, place), point) => place == city, hotels));
  return map((id, point) => id, filter((id, point) => all((other, rival) => !dominates(rival, point), local), local));
}
