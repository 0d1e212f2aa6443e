// Newman's degree assortativity coefficient of an undirected edge list.
fn assortativity(n: Int, edges: [Int * Int]) -> Rat
  requires (all((u, v) => 0 <= u && u < n && 0 <= v && v < n, edges)) {
  var degree := replicate(n, 0);
  for ((u, v) : edges) {
    degree[u] := degree[u] + 1;
    degree[v] := degree[v] + 1;
  }
  var products := 0;
  var sums := 0;
  var squares := 0;
  for ((u, v) : edges) {
    products := products + degree[u] * degree[v];
    sums := sums + degree[u] + degree[v];
    squares := squares + degree[u] * degree[u] + degree[v] * degree[v];
  }
  var m := length edges;
  return (4 * m * products - sums * sums) / (2 * m * squares - sums * sums);
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn assortativity(n: Int, edges: [Int * Int]) -> Rat {
  var degree := reduceByKey(plus, 0, flatMap((u, v) => [(u, 1), (v, 1)], edges));
  var ends := map((u, v) => (getOr(degree{u}, 0), getOr(degree{v}, 0)), edges);
  var products := total(map((j, k) => j * k, ends));
  var sums := total(map((j, k) => j + k, ends));
  var squares := total(map((j, k) => j * j + k * k, ends));
  var m := length edges;
  return (4 * m * products - sums * sums) / (2 * m * squares - sums * sums);
}
