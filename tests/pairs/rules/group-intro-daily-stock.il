// Applies each day's stock movements, never below zero, and records the total stock.
fn stockLevels(stock: [Int], days: [[Int * Int]]) -> [Int] * [Int] {
  var history: [Int] := [];
  for (moves : days) {
    for ((item, delta) : moves) { stock[item] := max(stock[item] + delta, 0); }
    history := history ++ [fold((a: Int) (b: Int) => a + b, 0, stock)];
  }
  return (stock, history);
}
---
by group-intro;
fn stockLevels(stock: [Int], days: [[Int * Int]]) -> [Int] * [Int] {
  var history: [Int] := [];
  for (moves : days) {
    var updates := map((item, ds) => (item, fold((s: Int) (delta: Int) => max(s + delta, 0), stock[item], ds)), group(moves));
    for ((item, s) : updates) { stock[item] := s; }
    history := history ++ [fold((a: Int) (b: Int) => a + b, 0, stock)];
  }
  return (stock, history);
}
