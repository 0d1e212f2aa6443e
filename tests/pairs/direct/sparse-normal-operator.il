// Applies A-transposed times A to a vector, for a matrix stored as sparse rows.
fn normal(rows: [[Int * Rat]], x: [Rat]) -> [Rat] {
  var y: [Rat] := replicate(length(rows), 0);
  for (i : range(0, length(rows))) {
    for ((j, v) : rows[i]) { y[i] := y[i] + v * x[j]; }
  }
  var z: [Rat] := replicate(length(x), 0);
  for (i : range(0, length(rows))) {
    for ((j, v) : rows[i]) { z[j] := z[j] + v * y[i]; }
  }
  return z;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn contributions(row: [Int * Rat], x: [Rat]) -> [Int * Rat] {
  var y := sum(map((j, v) => v * x[j], row));
  return map((j, v) => (j, v * y), row);
}
fn normal(rows: [[Int * Rat]], x: [Rat]) -> [Rat] {
  var parts := flatMap((row: [Int * Rat]) => contributions(row, x), rows);
  var z: [Rat] := replicate(length(x), 0);
  for ((j, s) : reduceByKey(add, 0, parts)) { z[j] := s; }
  return z;
}
