// Estimates a population total from a stratified sample and the stratum sizes.
fn estimate(sample: [Int * Rat], sizes: [Int]) -> Rat
  requires (all((h, y) => 0 <= h && h < length(sizes), sample)) {
  var sums: [Rat] := replicate(length(sizes), 0);
  var counts := replicate(length(sizes), 0);
  for ((h, y) : sample) {
    sums[h] := sums[h] + y;
    counts[h] := counts[h] + 1;
  }
  var t: Rat := 0;
  for (h : range(0, length(sizes))) {
    if (counts[h] > 0) { t := t + sizes[h] * sums[h] / counts[h]; }
  }
  return t;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn merge(a: Rat * Int, b: Rat * Int) -> Rat * Int {
  return (fst a + fst b, snd a + snd b);
}
fn estimate(sample: [Int * Rat], sizes: [Int]) -> Rat {
  var keyed := map((h, y) => (h, (y, 1)), sample);
  var strata := reduceByKey(merge, (0., 0), keyed);
  var totals := map((h, (s, c)) => sizes[h] * s / c, strata);
  return sum(totals);
}
