// Adds lambda to the diagonal of a square matrix.
fn shift(a: [[Rat]], lambda: Rat) -> [[Rat]] requires (all((r: [Rat]) => length(r) == length(a), a)) {
  for (i : range(0, length(a))) { a[i][i] := a[i][i] + lambda; }
  return a;
}
---
fn shift(a: [[Rat]], lambda: Rat) -> [[Rat]] {
  return map((i, row) => write(row, i, row[i] + lambda), zip(range(0, length(a)), a));
}
