// Inflow minus outflow at each vertex of a flow network.
fn excess(n: Int, flow: [(Int * Int) * Int]) -> [Int]
  requires (all(((u, v), f) => 0 <= u && u < n && 0 <= v && v < n, flow)) {
  var e := replicate(n, 0);
  for (((u, v), f) : flow) {
    e[u] := e[u] - f;
    e[v] := e[v] + f;
  }
  return e;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn excess(n: Int, flow: [(Int * Int) * Int]) -> [Int] {
  var deltas := reduceByKey(plus, 0, flatMap(((u, v), f) => [(u, -f), (v, f)], flow));
  return fold((e: [Int]) (d: Int * Int) => write(e, fst d, snd d), replicate(n, 0), deltas);
}
