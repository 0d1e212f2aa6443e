// Counts the triangles i < j < k of an adjacency matrix.
fn triangles(adj: [[Bool]]) -> Int requires (all((r: [Bool]) => length(r) == length(adj), adj)) {
  var n := length(adj);
  var count := 0;
  for (i : range(0, n)) {
    for (j : range(i + 1, n)) {
      if (adj[i][j]) {
        for (k : range(j + 1, n)) {
          if (adj[i][k] && adj[j][k]) { count := count + 1; }
        }
      }
    }
  }
  return count;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn triangles(adj: [[Bool]]) -> Int {
  var n := length(adj);
  var pairs := flatMap((i: Int) => map((j: Int) => (i, j), range(i + 1, n)), range(0, n));
  var edges := filter((i, j) => adj[i][j], pairs);
  return total(map((i, j) => length(filter((k: Int) => adj[i][k] && adj[j][k], range(j + 1, n))), edges));
}
