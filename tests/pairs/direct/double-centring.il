// Turns squared distances into the inner-product matrix of classical multidimensional scaling.
fn doubleCentre(d: [[Rat]]) -> [[Rat]] requires (all(row => length row == length d, d)) {
  var n := length d;
  var rowSum: [Rat] := replicate(n, 0);
  var colSum: [Rat] := replicate(n, 0);
  var grand: Rat := 0;
  for (i : range(0, n)) {
    for (j : range(0, n)) {
      rowSum[i] := rowSum[i] + d[i][j];
      colSum[j] := colSum[j] + d[i][j];
      grand := grand + d[i][j];
    }
  }
  var b := d;
  for (i : range(0, n)) {
    for (j : range(0, n)) { b[i][j] := -0.5 * (d[i][j] - rowSum[i] / n - colSum[j] / n + grand / (n * n)); }
  }
  return b;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn doubleCentre(d: [[Rat]]) -> [[Rat]] {
  var n := length d;
  var rowSum := map(sum, d);
  var colSum := fold(vadd, replicate(n, 0), d);
  var grand := sum(rowSum);
  return map((row, r) => map((x, c) => -0.5 * (x - r / n - c / n + grand / (n * n)), zip(row, colSum)), zip(d, rowSum));
}
