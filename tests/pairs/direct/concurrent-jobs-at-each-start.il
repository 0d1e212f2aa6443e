// The highest number of jobs running at any job's start, and the starts at which capacity was exceeded.
fn concurrency(jobs: [Int * Int], capacity: Int) -> Int * [Int] {
  var peak := 0;
  var overloaded: [Int] := [];
  for ((start, duration) : jobs) {
    var running := 0;
    for ((s, d) : jobs) {
      if (s <= start && start < s + d) { running := running + 1; }
    }
    peak := max(peak, running);
    if (running > capacity) { overloaded := overloaded ++ [start]; }
  }
  return (peak, overloaded);
}
---
fn concurrency(jobs: [Int * Int], capacity: Int) -> Int * [Int] {
  var spans := map((s, d) => (s, s + d), jobs);
  var load := map((t, stop) => (t, length(filter((s, e) => s <= t && t < e, spans))), spans);
  return (fold(max, 0, map((t, n) => n, load)), map((t, n) => t, filter((t, n) => n > capacity, load)));
}
