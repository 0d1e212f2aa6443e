// Rounds of the power method, scaled by the largest absolute entry.
fn power(a: [[Rat]], v: [Rat], rounds: Int) -> [Rat]
  requires (length(a) == length(v) && all((r: [Rat]) => length(r) == length(v), a)) {
  var n := length(v);
  for (round : range(0, rounds)) {
    var w: [Rat] := replicate(n, 0);
    var norm: Rat := 0;
    for (i : range(0, n)) {
      for (j : range(0, n)) { w[i] := w[i] + a[i][j] * v[j]; }
      norm := max(norm, abs(w[i]));
    }
    for (i : range(0, n)) { v[i] := w[i] / norm; }
  }
  return v;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn power(a: [[Rat]], v: [Rat], rounds: Int) -> [Rat] {
  for (round : range(0, rounds)) {
    var w := map((row: [Rat]) => dot(row, v), a);
    var norm := fold(max, 0., map(abs, w));
    v := map((x: Rat) => x / norm, w);
  }
  return v;
}
