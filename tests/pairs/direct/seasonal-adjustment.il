// Subtracts from each value the mean of its phase of the season.
fn adjust(series: [Rat], period: Int) -> [Rat] requires (period > 0) {
  var sums: [Rat] := replicate(period, 0);
  var counts := replicate(period, 0);
  for (t : range(0, length(series))) {
    sums[t % period] := sums[t % period] + series[t];
    counts[t % period] := counts[t % period] + 1;
  }
  for (t : range(0, length(series))) {
    series[t] := series[t] - sums[t % period] / counts[t % period];
  }
  return series;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn adjust(series: [Rat], period: Int) -> [Rat] {
  var phased := map((t, x) => (t % period, x), indexed(series));
  var means := map((phase, xs) => (phase, sum(xs) / length(xs)), group(phased));
  var season: [Rat] := replicate(period, 0);
  for ((phase, m) : means) { season[phase] := m; }
  return map((phase, x) => x - season[phase], phased);
}
