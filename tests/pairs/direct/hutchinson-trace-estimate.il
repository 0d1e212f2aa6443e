// Estimates the trace of a sparse matrix as the mean of z'Az over probe vectors.
fn traceEstimate(entries: [(Int * Int) * Rat], probes: [[Rat]], n: Int) -> Rat
  requires (all(z => length z == n, probes) && all(((i, j), v) => 0 <= i && i < n && 0 <= j && j < n, entries)) {
  var acc: Rat := 0;
  for (z : probes) {
    var az: [Rat] := replicate(n, 0);
    for (((i, j), v) : entries) { az[i] := az[i] + v * z[j]; }
    var form: Rat := 0;
    for (i : range(0, n)) { form := form + z[i] * az[i]; }
    acc := acc + form;
  }
  return acc / length probes;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn traceEstimate(entries: [(Int * Int) * Rat], probes: [[Rat]], n: Int) -> Rat {
  var forms := map(z => sum(map(((i, j), v) => z[i] * v * z[j], entries)), probes);
  return sum(forms) / length forms;
}
