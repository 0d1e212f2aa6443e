// Multiplies the lower triangle of a matrix with a vector. Bug: the port drops the diagonal.
fn lower(a: [[Rat]], x: [Rat]) -> [Rat]
  requires (length(a) == length(x) && all((row: [Rat]) => length(row) == length(x), a)) {
  var y: [Rat] := replicate(length(x), 0);
  for (i : range(0, length(x))) {
    for (j : range(0, i + 1)) {
      y[i] := y[i] + a[i][j] * x[j];
    }
  }
  return y;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn rowTimes(i: Int, row: [Rat], x: [Rat]) -> Rat {
  return sum(map((j, v) => v * x[j], filter((j, v) => j < i, indexed(row))));
}
fn lower(a: [[Rat]], x: [Rat]) -> [Rat] {
  return map((i, row) => rowTimes(i, row, x), zip(range(0, length(a)), a));
}
