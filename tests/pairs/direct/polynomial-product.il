// Coefficients of the product of two dense polynomials.
fn polyMul(p: [Int], q: [Int]) -> [Int] requires (length(p) > 0 && length(q) > 0) {
  var c := replicate(length(p) + length(q) - 1, 0);
  for (i : range(0, length(p))) {
    for (j : range(0, length(q))) { c[i + j] := c[i + j] + p[i] * q[j]; }
  }
  return c;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn indexed(xs: [Int]) -> [Int * Int] { return zip(range(0, length(xs)), xs); }
fn polyMul(p: [Int], q: [Int]) -> [Int] {
  var terms := flatMap((i, a) => map((j, b) => (i + j, a * b), indexed(q)), indexed(p));
  var c := replicate(length(p) + length(q) - 1, 0);
  for ((degree, coeff) : reduceByKey(plus, 0, terms)) { c[degree] := coeff; }
  return c;
}
