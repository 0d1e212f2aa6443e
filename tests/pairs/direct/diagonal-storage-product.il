// Multiplies a matrix stored by diagonals with a vector.
fn multiply(diagonals: [Int * [Rat]], x: [Rat]) -> [Rat]
  requires (all((offset, values) => length(values) == length(x), diagonals)) {
  var n := length(x);
  var y: [Rat] := replicate(n, 0);
  for ((offset, values) : diagonals) {
    for (i : range(0, n)) {
      var j := i + offset;
      if (j >= 0 && j < n) { y[i] := y[i] + values[i] * x[j]; }
    }
  }
  return y;
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn partial(offset: Int, values: [Rat], x: [Rat]) -> [Rat] {
  return map((i, a) => if i + offset >= 0 && i + offset < length(x) then a * x[i + offset] else 0,
             indexed(values));
}
fn multiply(diagonals: [Int * [Rat]], x: [Rat]) -> [Rat] {
  var partials := map((offset, values) => partial(offset, values, x), diagonals);
  return fold(vadd, replicate(length(x), 0.), partials);
}
