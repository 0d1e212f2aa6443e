// Refines an approximate inverse by rounds of X := 2X - XAX.
fn multiply(a: [[Rat]], b: [[Rat]], n: Int) -> [[Rat]] {
  var c: [[Rat]] := replicate(n, replicate(n, 0));
  for (i : range(0, n)) {
    for (j : range(0, n)) {
      for (k : range(0, n)) { c[i][j] := c[i][j] + a[i][k] * b[k][j]; }
    }
  }
  return c;
}
fn refine(a: [[Rat]], x: [[Rat]], rounds: Int) -> [[Rat]]
  requires (length x == length a && all(row => length row == length a, a) && all(row => length row == length a, x)) {
  var n := length a;
  for (r : range(0, rounds)) {
    var xax := multiply(multiply(x, a, n), x, n);
    for (i : range(0, n)) {
      for (j : range(0, n)) { x[i][j] := 2 * x[i][j] - xax[i][j]; }
    }
  }
  return x;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn times(a: [[Rat]], b: [[Rat]]) -> [[Rat]] {
  var columns := map(j => map(row => row[j], b), range(0, length b));
  return map(row => map(column => dot(row, column), columns), a);
}
fn refine(a: [[Rat]], x: [[Rat]], rounds: Int) -> [[Rat]] {
  for (r : range(0, rounds)) {
    x := map((own, other) => map((p, q) => 2 * p - q, zip(own, other)), zip(x, times(times(x, a), x)));
  }
  return x;
}
