// Rounds of consensus: each vertex takes the mean of itself and its neighbours.
fn consensus(adj: [[Int]], x: [Rat], rounds: Int) -> [Rat] requires (length(adj) == length(x)) {
  for (r : range(0, rounds)) {
    var y := x;
    for (v : range(0, length(adj))) {
      var s := x[v];
      for (u : adj[v]) { s := s + x[u]; }
      y[v] := s / (length(adj[v]) + 1);
    }
    x := y;
  }
  return x;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn consensus(adj: [[Int]], x: [Rat], rounds: Int) -> [Rat] {
  for (r : range(0, rounds)) {
    x := map((own, ns) => (own + sum(map((u: Int) => x[u], ns))) / (1 + length(ns)), zip(x, adj));
  }
  return x;
}
