// Normalises each feature of a batch, and updates the running means.
extern fn rsqrt(x: Rat) -> Rat;
fn batchNorm(batch: [[Rat]], running: [Rat], momentum: Rat) -> [[Rat]] * [Rat]
  requires (all((x: [Rat]) => length(x) == length(running), batch)) {
  var n := length(batch);
  var d := length(running);
  var mean: [Rat] := replicate(d, 0);
  var scale: [Rat] := replicate(d, 0);
  for (j : range(0, d)) {
    var s: Rat := 0;
    for (x : batch) { s := s + x[j]; }
    mean[j] := s / n;
    var q: Rat := 0;
    for (x : batch) { q := q + (x[j] - mean[j]) * (x[j] - mean[j]); }
    scale[j] := rsqrt(q / n);
    running[j] := momentum * running[j] + (1 - momentum) * mean[j];
  }
  for (i : range(0, n)) {
    for (j : range(0, d)) { batch[i][j] := (batch[i][j] - mean[j]) * scale[j]; }
  }
  return (batch, running);
}
---
extern fn rsqrt(x: Rat) -> Rat;
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn columnMeans(rows: [[Rat]], d: Int) -> [Rat] {
  return map((s: Rat) => s / length(rows), fold(vadd, replicate(d, 0.), rows));
}
fn times(u: [Rat], v: [Rat]) -> [Rat] { return map((a, b) => a * b, zip(u, v)); }
fn batchNorm(batch: [[Rat]], running: [Rat], momentum: Rat) -> [[Rat]] * [Rat] {
  var d := length(running);
  var mean := columnMeans(batch, d);
  var centred := map((x: [Rat]) => map((a, m) => a - m, zip(x, mean)), batch);
  var scale := map(rsqrt, columnMeans(map((x: [Rat]) => times(x, x), centred), d));
  return (map((x: [Rat]) => times(x, scale), centred),
          map((r, m) => momentum * r + (1 - momentum) * m, zip(running, mean)));
}
