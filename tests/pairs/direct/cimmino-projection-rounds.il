// Cimmino's method: each round averages the projections of x onto all equations.
fn cimmino(equations: [[Rat] * Rat], x: [Rat], rounds: Int) -> [Rat]
  requires (all((row, b) => length row == length x, equations)) {
  var d := length x;
  for (r : range(0, rounds)) {
    var move: [Rat] := replicate(d, 0);
    for ((row, b) : equations) {
      var ax: Rat := 0;
      var norm: Rat := 0;
      for (j : range(0, d)) {
        ax := ax + row[j] * x[j];
        norm := norm + row[j] * row[j];
      }
      for (j : range(0, d)) { move[j] := move[j] + (b - ax) / norm * row[j]; }
    }
    for (j : range(0, d)) { x[j] := x[j] + move[j] / length equations; }
  }
  return x;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn scale(c: Rat, v: [Rat]) -> [Rat] { return map(x => c * x, v); }
fn cimmino(equations: [[Rat] * Rat], x: [Rat], rounds: Int) -> [Rat] {
  var prepared := map((row, b) => ((row, b), dot(row, row)), equations);
  for (r : range(0, rounds)) {
    var steps := map(((row, b), norm) => scale((b - dot(row, x)) / norm, row), prepared);
    x := vadd(x, scale(1 / length equations, fold(vadd, replicate(length x, 0), steps)));
  }
  return x;
}
