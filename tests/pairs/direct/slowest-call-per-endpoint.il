// Largest latency of each endpoint since a given time.
fn slowest(calls: [Int * (String * Int)], since: Int) -> [String * Int] requires (all((t, (e, ms)) => ms >= 0, calls)) {
  var worst: [String * Int] := [];
  for ((t, (endpoint, ms)) : calls) {
    if (t >= since) {
      match worst{endpoint} with
      | none: () => { worst{endpoint} := ms; }
      | w: Int => { if (ms > w) { worst{endpoint} := ms; } }
      end
    }
  }
  return worst;
}
---
fn slowest(calls: [Int * (String * Int)], since: Int) -> [String * Int] {
  return reduceByKey(max, 0, map((t, call) => call, filter((t, call) => t >= since, calls)));
}
