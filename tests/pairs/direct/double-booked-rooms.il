// Pairs of confirmed bookings of one room whose times overlap.
fn clashes(bookings: [(Int * Bool) * (String * (Int * Int))]) -> [Int * Int] {
  var out: [Int * Int] := [];
  for (((id, confirmed), (room, (from, to))) : bookings) {
    for (((id2, confirmed2), (room2, (from2, to2))) : bookings) {
      if (id < id2 && room == room2) {
        if (confirmed && confirmed2 && max(from, from2) < min(to, to2)) {
          out := out ++ [(id, id2)];
        }
      }
    }
  }
  return out;
}
---
fn overlap(a: Int * Int, b: Int * Int) -> Bool { return max(fst a, fst b) < min(snd a, snd b); }
fn clashes(bookings: [(Int * Bool) * (String * (Int * Int))]) -> [Int * Int] {
  var live := map(((id, confirmed), (room, span)) => (room, (id, span)), filter(((id, confirmed), slot) => confirmed, bookings));
  var sameRoom := flatMap((room, a) => map((r, b) => (a, b), filter((r, b) => r == room, live)), live);
  return map((a, b) => (fst a, fst b), filter((a, b) => fst a < fst b && overlap(snd a, snd b), sameRoom));
}
