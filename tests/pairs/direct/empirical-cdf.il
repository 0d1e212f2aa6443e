// Share of the sample at or below each probe point.
fn ecdf(sample: [Rat], probes: [Rat]) -> [Rat] {
  var out: [Rat] := replicate(length(probes), 0);
  for (j : range(0, length(probes))) {
    var below := 0;
    for (x : sample) { if (x <= probes[j]) { below := below + 1; } }
    out[j] := below / length(sample);
  }
  return out;
}
---
fn ecdf(sample: [Rat], probes: [Rat]) -> [Rat] {
  return map((p: Rat) => length(filter((x: Rat) => x <= p, sample)) / length(sample), probes);
}
