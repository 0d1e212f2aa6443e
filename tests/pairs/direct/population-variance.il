// Population variance from the count, the sum and the sum of squares.
fn variance(xs: [Rat]) -> Rat {
  var n := 0;
  var s: Rat := 0;
  var sq: Rat := 0;
  for (x : xs) {
    n := n + 1;
    s := s + x;
    sq := sq + x * x;
  }
  var mean := s / n;
  return sq / n - mean * mean;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn variance(xs: [Rat]) -> Rat {
  var mean := sum(xs) / length(xs);
  return sum(map((x: Rat) => x * x, xs)) / length(xs) - mean * mean;
}
