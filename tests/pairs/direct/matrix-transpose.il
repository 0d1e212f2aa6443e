// Transposes a matrix with a given number of columns.
fn transpose(a: [[Rat]], cols: Int) -> [[Rat]] requires (all((r: [Rat]) => length(r) == cols, a)) {
  var t: [[Rat]] := replicate(cols, replicate(length(a), 0));
  for (i : range(0, length(a))) {
    for (j : range(0, cols)) { t[j][i] := a[i][j]; }
  }
  return t;
}
---
fn transpose(a: [[Rat]], cols: Int) -> [[Rat]] {
  return map((j: Int) => map((row: [Rat]) => row[j], a), range(0, cols));
}
