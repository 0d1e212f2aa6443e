// Multiplies the circulant matrix with a given first column by a vector and adds a bias.
fn circulant(c: [Rat], x: [Rat], bias: [Rat]) -> [Rat] requires (length c == length x && length bias == length x) {
  var n := length x;
  var y := bias;
  for (i : range(0, n)) {
    for (j : range(0, n)) {
      var k := i - j;
      if (k < 0) { k := k + n; }
      y[i] := y[i] + c[k] * x[j];
    }
  }
  return y;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn circulant(c: [Rat], x: [Rat], bias: [Rat]) -> [Rat] {
  var n := length x;
  var entries := indexed(x);
  return map((i, b) => b + sum(map((j, v) => c[(i - j) % n] * v, entries)), indexed(bias));
}
