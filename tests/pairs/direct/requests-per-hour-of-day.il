// Requests in each of the 24 hours of the day, from timestamps in seconds.
fn perHour(stamps: [Int]) -> [Int] {
  var counts := replicate(24, 0);
  for (t : stamps) {
    var h := div(t, 3600) % 24;
    counts[h] := counts[h] + 1;
  }
  return counts;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn perHour(stamps: [Int]) -> [Int] {
  var byHour := reduceByKey(plus, 0, map((t: Int) => (div(t, 3600) % 24, 1), stamps));
  var counts := replicate(24, 0);
  for ((h, c) : byHour) { counts[h] := c; }
  return counts;
}
