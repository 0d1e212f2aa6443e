// The column-wise Kronecker product of two factor matrices of the same rank.
fn khatriRao(a: [[Rat]], b: [[Rat]], rank: Int) -> [[Rat]]
  requires (all(row => length row == rank, a) && all(row => length row == rank, b)) {
  var out: [[Rat]] := [];
  for (i : range(0, length a)) {
    for (j : range(0, length b)) {
      var row: [Rat] := replicate(rank, 0);
      for (r : range(0, rank)) { row[r] := a[i][r] * b[j][r]; }
      out := out ++ [row];
    }
  }
  return out;
}
---
fn khatriRao(a: [[Rat]], b: [[Rat]], rank: Int) -> [[Rat]] {
  var cartesian := flatMap(u => map(v => (u, v), b), a);
  return map((u, v) => map((p, q) => p * q, zip(u, v)), cartesian);
}
