// Lists the non-zero entries of a dense matrix with their positions.
fn toCoo(a: [[Rat]]) -> [(Int * Int) * Rat] {
  var out: [(Int * Int) * Rat] := [];
  for (i : range(0, length(a))) {
    for (j : range(0, length(a[i]))) {
      if (a[i][j] != 0) { out := out ++ [((i, j), a[i][j])]; }
    }
  }
  return out;
}
---
fn cells(i: Int, row: [Rat]) -> [(Int * Int) * Rat] {
  return map((j, v) => ((i, j), v), zip(range(0, length(row)), row));
}
fn toCoo(a: [[Rat]]) -> [(Int * Int) * Rat] {
  return filter((pos, v) => v != 0, flatMap((i, row) => cells(i, row), zip(range(0, length(a)), a)));
}
