// Cumulative latency buckets with the sum and the count, as a metrics endpoint exports them.
fn export(latencies: [Rat], bounds: [Rat]) -> [Int] * (Rat * Int) {
  var buckets := replicate(length(bounds), 0);
  var time: Rat := 0;
  var count := 0;
  for (l : latencies) {
    time := time + l;
    count := count + 1;
    for (b : range(0, length(bounds))) { if (l <= bounds[b]) { buckets[b] := buckets[b] + 1; } }
  }
  return (buckets, (time, count));
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn addCounts(a: [Int], b: [Int]) -> [Int] { return map((x, y) => x + y, zip(a, b)); }
fn export(latencies: [Rat], bounds: [Rat]) -> [Int] * (Rat * Int) {
  var marks := map((l: Rat) => map((b: Rat) => if l <= b then 1 else 0, bounds), latencies);
  return (fold(addCounts, replicate(length(bounds), 0), marks), (sum(latencies), length(latencies)));
}
