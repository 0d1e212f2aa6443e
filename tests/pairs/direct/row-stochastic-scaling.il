// Scales each row of a matrix to sum 1, leaving rows with sum 0 alone.
fn stochastic(a: [[Rat]]) -> [[Rat]] {
  for (i : range(0, length(a))) {
    var s: Rat := 0;
    for (j : range(0, length(a[i]))) { s := s + a[i][j]; }
    if (s != 0) {
      for (j : range(0, length(a[i]))) { a[i][j] := a[i][j] / s; }
    }
  }
  return a;
}
---
fn normalise(row: [Rat]) -> [Rat] {
  var s := fold((acc, v) => acc + v, 0., row);
  return if s == 0 then row else map((v: Rat) => v / s, row);
}
fn stochastic(a: [[Rat]]) -> [[Rat]] {
  return map(normalise, a);
}
