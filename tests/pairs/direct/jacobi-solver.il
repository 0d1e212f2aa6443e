// A fixed number of Jacobi sweeps for A x = b.
fn jacobi(a: [[Rat]], b: [Rat], sweeps: Int) -> [Rat]
  requires (length(a) == length(b) && all((r: [Rat]) => length(r) == length(b), a)) {
  var n := length(b);
  var x: [Rat] := replicate(n, 0);
  for (s : range(0, sweeps)) {
    var next: [Rat] := replicate(n, 0);
    for (i : range(0, n)) {
      var off: Rat := 0;
      for (j : range(0, n)) { if (j != i) { off := off + a[i][j] * x[j]; } }
      next[i] := (b[i] - off) / a[i][i];
    }
    x := next;
  }
  return x;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn relax(i: Int, row: [Rat], rhs: Rat, x: [Rat]) -> Rat {
  var others := filter((j: Int) => j != i, range(0, length(x)));
  return (rhs - sum(map((j: Int) => row[j] * x[j], others))) / row[i];
}
fn jacobi(a: [[Rat]], b: [Rat], sweeps: Int) -> [Rat] {
  var rows := zip(range(0, length(a)), zip(a, b));
  var x: [Rat] := replicate(length(b), 0);
  for (s : range(0, sweeps)) { x := map((i, (row, rhs)) => relax(i, row, rhs, x), rows); }
  return x;
}
