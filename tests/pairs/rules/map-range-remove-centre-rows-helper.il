// Subtracts from each row its mean.
fn centre(row: [Rat]) -> [Rat] {
  var mean := fold((a: Rat) (b: Rat) => a + b, 0, row) / length(row);
  return map((x: Rat) => x - mean, row);
}
fn centreAll(m: [[Rat]]) -> [[Rat]] {
  for (i : range(0, length(m))) { m[i] := centre(m[i]); }
  return m;
}
---
by map-range-remove;
fn centre(row: [Rat]) -> [Rat] {
  var mean := fold((a: Rat) (b: Rat) => a + b, 0, row) / length(row);
  return map((j: Int) => row[j] - mean, range(0, length(row)));
}
fn centreAll(m: [[Rat]]) -> [[Rat]] {
  for (i : range(0, length(m))) { m[i] := centre(m[i]); }
  return m;
}
