// Cross-tabulates two categorical variables.
fn crosstab(obs: [Int * Int], rows: Int, cols: Int) -> [[Int]]
  requires (all((r, c) => 0 <= r && r < rows && 0 <= c && c < cols, obs)) {
  var table := replicate(rows, replicate(cols, 0));
  for ((r, c) : obs) { table[r][c] := table[r][c] + 1; }
  return table;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn crosstab(obs: [Int * Int], rows: Int, cols: Int) -> [[Int]] {
  var cells := reduceByKey(plus, 0, map((o: Int * Int) => (o, 1), obs));
  var table := replicate(rows, replicate(cols, 0));
  for (((r, c), n) : cells) { table[r][c] := n; }
  return table;
}
