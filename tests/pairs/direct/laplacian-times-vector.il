// Applies the Laplacian of a weighted undirected edge list to a vector, and gives the Dirichlet energy.
fn laplacian(edges: [(Int * Int) * Rat], x: [Rat]) -> [Rat] * Rat
  requires (all(((u, v), w) => 0 <= u && u < length x && 0 <= v && v < length x, edges)) {
  var y: [Rat] := replicate(length x, 0);
  var energy: Rat := 0;
  for (((u, v), w) : edges) {
    var flow := w * (x[u] - x[v]);
    y[u] := y[u] + flow;
    y[v] := y[v] - flow;
    energy := energy + flow * (x[u] - x[v]);
  }
  return (y, energy);
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn laplacian(edges: [(Int * Int) * Rat], x: [Rat]) -> [Rat] * Rat {
  var flows := flatMap(((u, v), w) => [(u, w * (x[u] - x[v])), (v, w * (x[v] - x[u]))], edges);
  var net := reduceByKey(add, 0, flows);
  var y := map(i => ratOr(net{i}, 0), range(0, length x));
  var energy := sum(map(((u, v), w) => w * (x[u] - x[v]) * (x[u] - x[v]), edges));
  return (y, energy);
}
