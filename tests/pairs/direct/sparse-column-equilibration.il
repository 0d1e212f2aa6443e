// Divides each entry of a sparse matrix by the largest magnitude in its column.
fn equilibrate(entries: [(Int * Int) * Rat], cols: Int) -> [(Int * Int) * Rat] * [Rat] {
  var scale: [Rat] := replicate(cols, 0);
  for (((i, j), x) : entries) {
    if (abs(x) > scale[j]) { scale[j] := abs(x); }
  }
  for (j : range(0, cols)) {
    if (scale[j] == 0) { scale[j] := 1; }
  }
  for (e : range(0, length(entries))) {
    var at := fst entries[e];
    entries[e] := (at, snd entries[e] / scale[snd at]);
  }
  return (entries, scale);
}
---
fn equilibrate(entries: [(Int * Int) * Rat], cols: Int) -> [(Int * Int) * Rat] * [Rat] {
  var maxima := reduceByKey(max, 0., map(((i, j), x) => (j, abs(x)), entries));
  var largest: [Rat] := replicate(cols, 0);
  for ((j, m) : maxima) { largest[j] := m; }
  var scale := map((m: Rat) => if m == 0 then 1 else m, largest);
  var scaled := map(((i, j), x) => ((i, j), x / scale[j]), entries);
  return (scaled, scale);
}
