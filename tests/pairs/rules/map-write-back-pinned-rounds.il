// Pins some temperatures and then cools all of them, for some rounds.
fn cool(temps: [Rat], pins: [Int * Rat], ambient: Rat, rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    for ((i, t) : pins) { temps[i] := t; }
    temps := map((t: Rat) => (t + ambient) / 2, temps);
    ambient := ambient - 1;
    r := r + 1;
  }
  return temps;
}
---
by map-write-back;
fn cool(temps: [Rat], pins: [Int * Rat], ambient: Rat, rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    temps := map((t: Rat) => (t + ambient) / 2, temps);
    for ((i, t) : map((i, t) => (i, (t + ambient) / 2), pins)) { temps[i] := t; }
    ambient := ambient - 1;
    r := r + 1;
  }
  return temps;
}
