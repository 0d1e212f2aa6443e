// The sum of the products of all pairs, directly and from power sums.
fn pairs(xs: [Rat]) -> Rat {
  var s: Rat := 0;
  var products: Rat := 0;
  for (x : xs) {
    products := products + s * x;
    s := s + x;
  }
  return products;
}
---
fn pairs(xs: [Rat]) -> Rat {
  var s: Rat := 0;
  var squares: Rat := 0;
  for (x : xs) couple (2 * prev.products == s * s - squares) {
    s := s + x;
    squares := squares + x * x;
  }
  return (s * s - squares) / 2;
}
