// Averages client models, weighted by their numbers of examples.
fn fedAvg(clients: [Int * [Rat]], dim: Int) -> [Rat] requires (all((n, w) => length(w) == dim, clients)) {
  var acc: [Rat] := replicate(dim, 0);
  var examples := 0;
  for ((n, w) : clients) {
    examples := examples + n;
    for (j : range(0, dim)) { acc[j] := acc[j] + n * w[j]; }
  }
  for (j : range(0, dim)) { acc[j] := acc[j] / examples; }
  return acc;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn fedAvg(clients: [Int * [Rat]], dim: Int) -> [Rat] {
  var examples := total(map((n, w) => n, clients));
  var weighted := map((n, w) => map((x: Rat) => n * x, w), clients);
  return map((s: Rat) => s / examples, fold(vadd, replicate(dim, 0), weighted));
}
