// The change to a join view when both tables get weighted inserts and deletes.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn viewDelta(left: [Int * String], right: [Int * Int], newLeft: [(Int * String) * Int], newRight: [(Int * Int) * Int]) -> [(String * Int) * Int] {
  var delta: [(String * Int) * Int] := [];
  for (((k, a), weight) : newLeft) {
    for ((j, b) : right) {
      if (j == k) { delta{(a, b)} := getOr(delta{(a, b)}, 0) + weight; }
    }
    for (((j, b), other) : newRight) {
      if (j == k) { delta{(a, b)} := getOr(delta{(a, b)}, 0) + weight * other; }
    }
  }
  for ((k, a) : left) {
    for (((j, b), weight) : newRight) {
      if (j == k) { delta{(a, b)} := getOr(delta{(a, b)}, 0) + weight; }
    }
  }
  var out: [(String * Int) * Int] := [];
  for ((row, weight) : delta) { if (weight != 0) { out := out ++ [(row, weight)]; } }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn join(xs: [(Int * String) * Int], ys: [(Int * Int) * Int]) -> [(String * Int) * Int] {
  return flatMap(((k, a), v) => map(((j, b), w) => ((a, b), v * w), filter(((j, b), w) => j == k, ys)), xs);
}
fn viewDelta(left: [Int * String], right: [Int * Int], newLeft: [(Int * String) * Int], newRight: [(Int * Int) * Int]) -> [(String * Int) * Int] {
  var changes := join(newLeft, map(row => (row, 1), right) ++ newRight) ++ join(map(row => (row, 1), left), newRight);
  return filter((row, weight) => weight != 0, reduceByKey(plus, 0, changes));
}
