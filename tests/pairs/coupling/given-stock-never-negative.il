// Serves orders from stock; the second program drops a clamp that never acts.
fn serve(n: Int, events: [Int * Int]) -> [Int] * Int {
  var stock := replicate(n, 0);
  var refused := 0;
  for ((item, delta) : events) {
    var have := max(stock[item], 0);
    if (have + delta >= 0) { stock[item] := have + delta; } else { refused := refused + 1; }
  }
  return (stock, refused);
}
---
fn serve(n: Int, events: [Int * Int]) -> [Int] * Int {
  var stock := replicate(n, 0);
  var refused := 0;
  for ((item, delta) : events) couple (all((s: Int) => s >= 0, stock)) {
    if (stock[item] + delta < 0) { refused := refused + 1; } else { stock[item] := stock[item] + delta; }
  }
  return (stock, refused);
}
