// The cheapest offer of each product, as a minimum and as the largest saving on the list price.
fn cheapest(products: [Rat * [Rat]]) -> [Rat] {
  var out: [Rat] := [];
  for ((list, offers) : products) {
    var low := list;
    for (o : offers) { low := min(low, o); }
    out := out ++ [low];
  }
  return out;
}
---
fn cheapest(products: [Rat * [Rat]]) -> [Rat] {
  var out: [Rat] := [];
  for ((list, offers) : products) {
    var saving: Rat := 0;
    for (o : offers) couple (saving == list - prev.low) {
      if (list - o > saving) { saving := list - o; }
    }
    out := out ++ [list - saving];
  }
  return out;
}
