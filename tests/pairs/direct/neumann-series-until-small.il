// Sums the vectors b, Ab, AAb and so on until a term is small or the budget is spent.
fn neumann(a: [[Int * Rat]], b: [Rat], eps: Rat, budget: Int) -> [Rat]
  requires (length(a) == length(b)) {
  var x := b;
  var term := b;
  var size := eps + 1;
  while (size > eps && budget > 0) {
    var next: [Rat] := [];
    for (row : a) {
      var s: Rat := 0;
      for ((j, v) : row) { s := s + v * term[j]; }
      next := next ++ [s];
    }
    size := 0;
    for (i : range(0, length(b))) {
      x[i] := x[i] + next[i];
      size := size + abs(next[i]);
    }
    term := next;
    budget := budget - 1;
  }
  return x;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn times(a: [[Int * Rat]], x: [Rat]) -> [Rat] {
  return map((row: [Int * Rat]) => sum(map((j, v) => v * x[j], row)), a);
}
fn neumann(a: [[Int * Rat]], b: [Rat], eps: Rat, budget: Int) -> [Rat] {
  var x := b;
  var term := b;
  var size := eps + 1;
  while (size > eps && budget > 0) {
    term := times(a, term);
    x := vadd(x, term);
    size := sum(map(abs, term));
    budget := budget - 1;
  }
  return x;
}
