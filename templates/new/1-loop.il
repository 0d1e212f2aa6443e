// The program that you trust: the sum of the squares, as a loop.
fn sumOfSquares(xs: [Int]) -> Int {
  var total := 0;
  for (i : range(0, length(xs))) {
    total := total + xs[i] * xs[i];
  }
  return total;
}
