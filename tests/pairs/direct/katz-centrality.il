// Rounds of the Katz iteration over an edge list.
fn katz(n: Int, edges: [Int * Int], alpha: Rat, rounds: Int) -> [Rat]
  requires (all((u, v) => 0 <= u && u < n && 0 <= v && v < n, edges)) {
  var x: [Rat] := replicate(n, 0);
  for (r : range(0, rounds)) {
    var next: [Rat] := replicate(n, 1);
    for ((u, v) : edges) { next[v] := next[v] + alpha * x[u]; }
    x := next;
  }
  return x;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn valueOr0(m: [Int * Rat], k: Int) -> Rat {
  match m{k} with
  | none: () => { return 0; }
  | s: Rat => { return s; }
  end
}
fn katz(n: Int, edges: [Int * Int], alpha: Rat, rounds: Int) -> [Rat] {
  var x: [Rat] := replicate(n, 0);
  for (r : range(0, rounds)) {
    var incoming := reduceByKey(add, 0, map((u, v) => (v, x[u]), edges));
    x := map((v: Int) => 1 + alpha * valueOr0(incoming, v), range(0, n));
  }
  return x;
}
