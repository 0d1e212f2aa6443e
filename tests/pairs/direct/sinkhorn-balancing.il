// Scales the rows and the columns of a matrix to sum one, in turns.
fn sinkhorn(m: [[Rat]], cols: Int, rounds: Int) -> [[Rat]]
  requires (all((row: [Rat]) => length(row) == cols, m)) {
  var r := 0;
  while (r < rounds) {
    for (i : range(0, length(m))) {
      var s: Rat := 0;
      for (j : range(0, cols)) { s := s + m[i][j]; }
      for (j : range(0, cols)) { m[i][j] := m[i][j] / s; }
    }
    var colSums: [Rat] := replicate(cols, 0);
    for (i : range(0, length(m))) {
      for (j : range(0, cols)) { colSums[j] := colSums[j] + m[i][j]; }
    }
    for (i : range(0, length(m))) {
      for (j : range(0, cols)) { m[i][j] := m[i][j] / colSums[j]; }
    }
    r := r + 1;
  }
  return m;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn normalise(row: [Rat]) -> [Rat] {
  var s := sum(row);
  return map((x: Rat) => x / s, row);
}
fn sinkhorn(m: [[Rat]], cols: Int, rounds: Int) -> [[Rat]] {
  var r := 0;
  while (r < rounds) {
    var scaled := map(normalise, m);
    var colSums := fold(vadd, replicate(cols, 0.), scaled);
    m := map((row: [Rat]) => map((x, s) => x / s, zip(row, colSums)), scaled);
    r := r + 1;
  }
  return m;
}
