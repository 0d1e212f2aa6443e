// Counts rises between readings; each program keeps other unused statistics.
fn rises(days: [[Rat]]) -> Int {
  var last: Rat := 0;
  var n := 0;
  var falls := 0;
  for (day : days) {
    for (x : day) {
      if (x > last) { n := n + 1; } else { falls := falls + 1; }
      last := x;
    }
  }
  return n;
}
---
fn rises(days: [[Rat]]) -> Int {
  var state: Rat * Int := (0, 0);
  var sizes: [Int] := [];
  var movement: Rat := 0;
  for (day : days) {
    sizes := sizes ++ [length(day)];
    for (x : day) {
      movement := movement + abs(x - fst state);
      state := (x, if x > fst state then snd state + 1 else snd state);
    }
  }
  return snd state;
}
