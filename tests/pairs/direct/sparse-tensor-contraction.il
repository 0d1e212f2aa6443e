// Contracts the last mode of a sparse tensor with a vector, and drops the zeros.
fn contract(entries: [((Int * Int) * Int) * Rat], v: [Rat]) -> [(Int * Int) * Rat] {
  var cells: [(Int * Int) * Rat] := [];
  for (((ij, k), x) : entries) {
    if (v[k] != 0) {
      match cells{ij} with
      | none: () => { cells{ij} := x * v[k]; }
      | s: Rat => { cells{ij} := s + x * v[k]; }
      end
    }
  }
  var out: [(Int * Int) * Rat] := [];
  for ((ij, s) : cells) {
    if (s != 0) { out := out ++ [(ij, s)]; }
  }
  return out;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn contract(entries: [((Int * Int) * Int) * Rat], v: [Rat]) -> [(Int * Int) * Rat] {
  var joined := map(((ij, k), x) => (ij, (x, v[k])), entries);
  var live := filter((ij, (x, w)) => w != 0, joined);
  var products := map((ij, (x, w)) => (ij, x * w), live);
  var cells := reduceByKey(add, 0, products);
  return filter((ij, s) => s != 0, cells);
}
