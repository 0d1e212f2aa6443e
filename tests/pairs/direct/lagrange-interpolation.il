// Evaluates the polynomial through given (x, y) nodes at several points.
fn interpolate(nodes: [Rat * Rat], queries: [Rat]) -> [Rat] {
  var out: [Rat] := replicate(length queries, 0);
  for (q : range(0, length queries)) {
    for (i : range(0, length nodes)) {
      var term := snd nodes[i];
      for (j : range(0, length nodes)) {
        if (j != i) { term := term * (queries[q] - fst nodes[j]) / (fst nodes[i] - fst nodes[j]); }
      }
      out[q] := out[q] + term;
    }
  }
  return out;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn basis(xs: [Int * Rat], i: Int, xi: Rat, t: Rat) -> Rat {
  var factors := map((j, xj) => (t - xj) / (xi - xj), filter((j, xj) => j != i, xs));
  return fold((a: Rat) (b: Rat) => a * b, 1, factors);
}
fn interpolate(nodes: [Rat * Rat], queries: [Rat]) -> [Rat] {
  var xs := indexed(map((x, y) => x, nodes));
  var ys := map((x, y) => y, nodes);
  return map(t => dot(ys, map((i, xi) => basis(xs, i, xi, t), xs)), queries);
}
