// The worst latency of each partition, 0 if it has none. Bug: the port's reduce fails on an empty partition.
fn worst(partitions: [[Int]]) -> [Int]
  requires (all((p: [Int]) => all((ms: Int) => ms >= 0, p), partitions)) {
  var out: [Int] := [];
  for (p : partitions) {
    var high := 0;
    for (ms : p) {
      if (ms > high) { high := ms; }
    }
    out := out ++ [high];
  }
  return out;
}
---
fn reduceMax(xs: [Int]) -> Int { return fold(max, xs[0], xs); }
fn worst(partitions: [[Int]]) -> [Int] {
  return map(reduceMax, partitions);
}
