// EM rounds for the two means of a one-dimensional mixture with equal weights.
extern fn density(x: Rat, mean: Rat) -> Rat;
fn em(xs: [Rat], a: Rat, b: Rat, rounds: Int) -> Rat * Rat {
  for (it : range(0, rounds)) {
    var wa: Rat := 0;
    var wb: Rat := 0;
    var sa: Rat := 0;
    var sb: Rat := 0;
    for (x : xs) {
      var r := density(x, a) / (density(x, a) + density(x, b));
      wa := wa + r;
      sa := sa + r * x;
      wb := wb + (1 - r);
      sb := sb + (1 - r) * x;
    }
    a := sa / wa;
    b := sb / wb;
  }
  return (a, b);
}
---
extern fn density(x: Rat, mean: Rat) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn weightedMean(ws: [Rat], xs: [Rat]) -> Rat { return dot(ws, xs) / sum(ws); }
fn em(xs: [Rat], a: Rat, b: Rat, rounds: Int) -> Rat * Rat {
  for (it : range(0, rounds)) {
    var resp := map((x: Rat) => density(x, a) / (density(x, a) + density(x, b)), xs);
    a := weightedMean(resp, xs);
    b := weightedMean(map((r: Rat) => 1 - r, resp), xs);
  }
  return (a, b);
}
