// WRONG on purpose: each shop starts from its first order, and a shop may have none.
fn largestOrder(shops: [[Int]]) -> Int {
  var byShop := map((orders: [Int]) => fold(max, orders[0], orders), shops);
  return fold(max, 0, byShop);
}
