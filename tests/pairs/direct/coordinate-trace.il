// Trace of a sparse matrix given as (row, column, value) entries.
fn trace(entries: [(Int * Int) * Rat]) -> Rat {
  var t: Rat := 0;
  for (e : entries) {
    var pos := fst e;
    if (fst pos == snd pos) { t := t + snd e; }
  }
  return t;
}
---
fn trace(entries: [(Int * Int) * Rat]) -> Rat {
  return fold((a, b) => a + b, 0., map((pos, v) => v, filter(((i, j), v) => i == j, entries)));
}
