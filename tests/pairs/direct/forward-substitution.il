// Solves a lower-triangular system row by row.
fn solveLower(l: [[Rat]], b: [Rat]) -> [Rat]
  requires (length l == length b && all(row => length row == length b, l)) {
  var n := length b;
  var x: [Rat] := replicate(n, 0);
  for (i : range(0, n)) {
    var rest := b[i];
    for (j : range(0, i)) {
      rest := rest - l[i][j] * x[j];
    }
    x[i] := rest / l[i][i];
  }
  return x;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn solveLower(l: [[Rat]], b: [Rat]) -> [Rat] {
  var x: [Rat] := replicate(length b, 0);
  for (i : range(0, length b)) {
    var row := l[i];
    var known := sum(map(j => row[j] * x[j], range(0, i)));
    x := write(x, i, (b[i] - known) / row[i]);
  }
  return x;
}
