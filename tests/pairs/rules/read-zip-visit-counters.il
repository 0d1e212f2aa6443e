// Lists for each visit the neighbours of the vertex and how often it has been visited.
fn visits(adj: [[Int]], walks: [[Int]]) -> [[Int] * Int] {
  var seen := replicate(length(adj), 0);
  var trace: [[Int] * Int] := [];
  for (walk : walks) {
    for (v : walk) {
      seen[v] := seen[v] + 1;
      trace := trace ++ [(adj[v], seen[v])];
    }
  }
  return trace;
}
---
by read-zip;
fn visits(adj: [[Int]], walks: [[Int]]) -> [[Int] * Int] {
  var seen := replicate(length(adj), 0);
  var trace: [[Int] * Int] := [];
  for (walk : walks) {
    for (v : walk) {
      seen[v] := seen[v] + 1;
      trace := trace ++ [zip(adj, seen)[v]];
    }
  }
  return trace;
}
