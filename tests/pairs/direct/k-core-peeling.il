// Rounds of removing the vertices with fewer than k live neighbours.
fn peel(adj: [[Int]], k: Int, rounds: Int) -> [Bool]
  requires (all((ns: [Int]) => all((u: Int) => 0 <= u && u < length(adj), ns), adj)) {
  var alive := replicate(length(adj), true);
  for (r : range(0, rounds)) {
    var next := alive;
    for (v : range(0, length(adj))) {
      var deg := 0;
      for (u : adj[v]) { if (alive[u]) { deg := deg + 1; } }
      if (deg < k) { next[v] := false; }
    }
    alive := next;
  }
  return alive;
}
---
fn peel(adj: [[Int]], k: Int, rounds: Int) -> [Bool] {
  var alive := replicate(length(adj), true);
  for (r : range(0, rounds)) {
    var degrees := map((ns: [Int]) => length(filter((u: Int) => alive[u], ns)), adj);
    alive := map((a, d) => a && d >= k, zip(alive, degrees));
  }
  return alive;
}
