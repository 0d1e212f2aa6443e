// Rounds that drop every edge closing fewer than k - 2 directed wedges.
fn truss(edges: [Int * Int], k: Int, rounds: Int) -> [Int * Int] {
  for (r : range(0, rounds)) {
    var kept: [Int * Int] := [];
    for ((u, v) : edges) {
      var support := 0;
      for ((a, b) : edges) {
        if (a == u) {
          for ((c, d) : edges) {
            if (c == b && d == v) { support := support + 1; }
          }
        }
      }
      if (support >= k - 2) { kept := kept ++ [(u, v)]; }
    }
    edges := kept;
  }
  return edges;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn truss(edges: [Int * Int], k: Int, rounds: Int) -> [Int * Int] {
  for (r : range(0, rounds)) {
    var wedges := flatMap((a, b) => map((c, d) => ((a, d), 1), filter((c, d) => c == b, edges)), edges);
    var support := reduceByKey(plus, 0, wedges);
    edges := filter(e => getOr(support{e}, 0) >= k - 2, edges);
  }
  return edges;
}
