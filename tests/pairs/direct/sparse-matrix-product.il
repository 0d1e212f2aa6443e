// Product of two sparse matrices in coordinate form.
fn spgemm(a: [(Int * Int) * Rat], b: [(Int * Int) * Rat]) -> [(Int * Int) * Rat] {
  var c: [(Int * Int) * Rat] := [];
  for (((i, k), x) : a) {
    for (((l, j), y) : b) {
      if (k == l) {
        match c{(i, j)} with
        | none: () => { c{(i, j)} := x * y; }
        | s: Rat => { c{(i, j)} := s + x * y; }
        end
      }
    }
  }
  return c;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn spgemm(a: [(Int * Int) * Rat], b: [(Int * Int) * Rat]) -> [(Int * Int) * Rat] {
  var products := flatMap(((i, k), x) => map(((l, j), y) => ((i, j), x * y), filter(((l, j), y) => l == k, b)), a);
  return reduceByKey(add, 0, products);
}
