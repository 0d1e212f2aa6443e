// Adds two sparse vectors, merging entries with the same index.
fn sparseAdd(u: [Int * Rat], v: [Int * Rat]) -> [Int * Rat] {
  var out: [Int * Rat] := [];
  for ((i, x) : u) {
    match out{i} with
    | none: () => { out{i} := x; }
    | y: Rat => { out{i} := y + x; }
    end
  }
  for ((i, x) : v) {
    match out{i} with
    | none: () => { out{i} := x; }
    | y: Rat => { out{i} := y + x; }
    end
  }
  return out;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn sparseAdd(u: [Int * Rat], v: [Int * Rat]) -> [Int * Rat] {
  return reduceByKey(add, 0, u ++ v);
}
