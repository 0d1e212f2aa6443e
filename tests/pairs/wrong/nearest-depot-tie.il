// The number of customers nearest to each depot. Bug: on a tie the port picks the last depot, not the first.
fn loads(customers: [Int * Int], depots: [Int * Int]) -> [Int] requires (length(depots) > 0) {
  var load := replicate(length(depots), 0);
  for ((x, y) : customers) {
    var best := 0;
    var least := abs(x - fst depots[0]) + abs(y - snd depots[0]);
    for (k : range(1, length(depots))) {
      var d := abs(x - fst depots[k]) + abs(y - snd depots[k]);
      if (d < least) { least := d; best := k; }
    }
    load[best] := load[best] + 1;
  }
  return load;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn nearest(x: Int, y: Int, depots: [Int * Int]) -> Int {
  var ds := map((k, (a, b)) => (k, abs(x - a) + abs(y - b)), zip(range(0, length(depots)), depots));
  return fst fold((p: Int * Int) (q: Int * Int) => if snd p < snd q then p else q, ds[0], ds);
}
fn loads(customers: [Int * Int], depots: [Int * Int]) -> [Int] {
  var load := replicate(length(depots), 0);
  for ((k, n) : reduceByKey(plus, 0, map((x, y) => (nearest(x, y, depots), 1), customers))) { load[k] := n; }
  return load;
}
