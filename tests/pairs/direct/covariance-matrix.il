// The sample covariance matrix of rows with d features.
fn covariance(rows: [[Rat]], d: Int) -> [[Rat]]
  requires (all((r: [Rat]) => length(r) == d, rows)) {
  var mean: [Rat] := replicate(d, 0);
  for (r : rows) {
    for (j : range(0, d)) { mean[j] := mean[j] + r[j]; }
  }
  for (j : range(0, d)) { mean[j] := mean[j] / length(rows); }
  var cov: [[Rat]] := replicate(d, replicate(d, 0));
  for (a : range(0, d)) {
    for (b : range(0, d)) {
      var s: Rat := 0;
      for (r : rows) { s := s + (r[a] - mean[a]) * (r[b] - mean[b]); }
      cov[a][b] := s / (length(rows) - 1);
    }
  }
  return cov;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn covariance(rows: [[Rat]], d: Int) -> [[Rat]] {
  var n := length(rows);
  var mean := map((s: Rat) => s / n, fold(vadd, replicate(d, 0.), rows));
  var centred := map((r: [Rat]) => map((x, m) => x - m, zip(r, mean)), rows);
  return map((a: Int) =>
               map((b: Int) => sum(map((r: [Rat]) => r[a] * r[b], centred)) / (n - 1), range(0, d)),
             range(0, d));
}
