// Buys the items of each wish list in order while the budget lasts.
fn buy(lists: [[Int]], price: [Rat], budget: Rat) -> Rat * Int {
  var bought := 0;
  for (wishes : lists) {
    for (cost : map((item: Int) => price[item] * 1.19, wishes)) {
      if (cost <= budget) { budget := budget - cost; bought := bought + 1; }
    }
  }
  return (budget, bought);
}
---
by map-extract;
fn buy(lists: [[Int]], price: [Rat], budget: Rat) -> Rat * Int {
  var bought := 0;
  for (wishes : lists) {
    for (item : wishes) {
      var cost := price[item] * 1.19;
      if (cost <= budget) { budget := budget - cost; bought := bought + 1; }
    }
  }
  return (budget, bought);
}
