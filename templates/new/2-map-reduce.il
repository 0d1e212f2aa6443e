// Its port. Change it, for example the start value 0, and check the chain again.
fn sumOfSquares(xs: [Int]) -> Int {
  var squares := map((x: Int) => x * x, xs);
  return fold((a: Int) (b: Int) => a + b, 0, squares);
}
