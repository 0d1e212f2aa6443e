// The smallest cost in each non-empty row. Bug: the port uses 1000000 for infinity.
fn rowMinima(costs: [[Int]]) -> [Int] {
  var out: [Int] := [];
  for (row : costs) {
    if (length(row) > 0) {
      var low := row[0];
      for (j : range(1, length(row))) {
        if (row[j] < low) { low := row[j]; }
      }
      out := out ++ [low];
    }
  }
  return out;
}
---
fn rowMinima(costs: [[Int]]) -> [Int] {
  var infinity := 1000000;
  var rows := filter((row: [Int]) => length(row) > 0, costs);
  return map((row: [Int]) => fold(min, infinity, row), rows);
}
