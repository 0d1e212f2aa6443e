// The largest order in any shop, and at least 0.
fn largestOrder(shops: [[Int]]) -> Int {
  var largest := 0;
  for (orders : shops) {
    for (amount : orders) {
      largest := max(largest, amount);
    }
  }
  return largest;
}
