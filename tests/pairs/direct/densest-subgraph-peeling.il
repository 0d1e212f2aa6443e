// Rounds that remove all vertices of low degree, keeping the highest edge density seen.
fn densest(n: Int, edges: [Int * Int], slack: Rat, rounds: Int) -> Rat
  requires (all((u, v) => 0 <= u && u < n && 0 <= v && v < n, edges)) {
  var alive := replicate(n, true);
  var best: Rat := 0;
  for (r : range(0, rounds)) {
    var degree := replicate(n, 0);
    var m := 0;
    for ((u, v) : edges) {
      if (alive[u] && alive[v]) {
        degree[u] := degree[u] + 1;
        degree[v] := degree[v] + 1;
        m := m + 1;
      }
    }
    var size := 0;
    for (a : alive) { if (a) { size := size + 1; } }
    var density := m / size;
    if (density > best) { best := density; }
    for (v : range(0, n)) {
      if (degree[v] <= 2 * slack * density) { alive[v] := false; }
    }
  }
  return best;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn densest(n: Int, edges: [Int * Int], slack: Rat, rounds: Int) -> Rat {
  var alive := replicate(n, true);
  var best: Rat := 0;
  for (r : range(0, rounds)) {
    var induced := filter((u, v) => alive[u] && alive[v], edges);
    var degree := reduceByKey(plus, 0, flatMap((u, v) => [(u, 1), (v, 1)], induced));
    var density := length induced / length(filter(a => a, alive));
    best := max(best, density);
    alive := map((v, a) => a && getOr(degree{v}, 0) > 2 * slack * density, zip(range(0, n), alive));
  }
  return best;
}
