// Gauss-Seidel sweeps. Bug: the port reads the old vector throughout a sweep.
fn sweeps(a: [[Rat]], b: [Rat], rounds: Int) -> [Rat]
  requires (length(a) == length(b) && all((row: [Rat]) => length(row) == length(b), a)) {
  var x: [Rat] := replicate(length(b), 0);
  for (r : range(0, rounds)) {
    for (i : range(0, length(b))) {
      var s := b[i];
      for (j : range(0, length(b))) {
        if (j != i) { s := s - a[i][j] * x[j]; }
      }
      x[i] := s / a[i][i];
    }
  }
  return x;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn offDiagonal(i: Int, row: [Rat], x: [Rat]) -> Rat {
  return sum(map((j, v) => v * x[j], filter((j, v) => j != i, indexed(row))));
}
fn sweeps(a: [[Rat]], b: [Rat], rounds: Int) -> [Rat] {
  var x: [Rat] := replicate(length(b), 0);
  for (r : range(0, rounds)) {
    x := map((i, rhs) => (rhs - offDiagonal(i, a[i], x)) / a[i][i], indexed(b));
  }
  return x;
}
