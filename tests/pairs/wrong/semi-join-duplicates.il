// The value of the orders of flagged customers. Bug: the port joins, and counts an order once for each flag.
fn exposure(orders: [Int * Rat], flags: [Int * Int]) -> Rat {
  var value: Rat := 0;
  for ((customer, amount) : orders) {
    var flagged := false;
    for ((c, level) : flags) {
      if (c == customer && level > 0) { flagged := true; }
    }
    if (flagged) { value := value + amount; }
  }
  return value;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn exposure(orders: [Int * Rat], flags: [Int * Int]) -> Rat {
  var serious := filter((c, level) => level > 0, flags);
  var joined := flatMap((customer, amount) => map((c, level) => amount, filter((c, level) => c == customer, serious)), orders);
  return sum(joined);
}
