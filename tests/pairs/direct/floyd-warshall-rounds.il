// All-pairs distances, one round for each pivot vertex.
fn apsp(d: [[Int]]) -> [[Int]] requires (all((r: [Int]) => length(r) == length(d), d)) {
  var n := length(d);
  for (k : range(0, n)) {
    var next := d;
    for (i : range(0, n)) {
      for (j : range(0, n)) {
        if (d[i][k] + d[k][j] < d[i][j]) { next[i][j] := d[i][k] + d[k][j]; }
      }
    }
    d := next;
  }
  return d;
}
---
fn apsp(d: [[Int]]) -> [[Int]] {
  for (k : range(0, length(d))) {
    var pivot := d[k];
    d := map((row: [Int]) => map((direct, onward) => min(direct, row[k] + onward), zip(row, pivot)), d);
  }
  return d;
}
