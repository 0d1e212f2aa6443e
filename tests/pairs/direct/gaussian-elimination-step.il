// Clears one column below its pivot.
fn eliminate(a: [[Rat]], k: Int) -> [[Rat]]
  requires (0 <= k && k < length(a) && all((r: [Rat]) => length(r) == length(a), a)) {
  var n := length(a);
  var pivot := a[k];
  for (i : range(k + 1, n)) {
    var f := a[i][k] / pivot[k];
    for (j : range(0, n)) { a[i][j] := a[i][j] - f * pivot[j]; }
  }
  return a;
}
---
fn reduceRow(row: [Rat], pivot: [Rat], k: Int) -> [Rat] {
  var f := row[k] / pivot[k];
  return map((x, p) => x - f * p, zip(row, pivot));
}
fn eliminate(a: [[Rat]], k: Int) -> [[Rat]] {
  var pivot := a[k];
  return map((i, row) => if i > k then reduceRow(row, pivot, k) else row, zip(range(0, length(a)), a));
}
