// Unnormalised hub and authority scores after some rounds of HITS.
fn hits(n: Int, edges: [Int * Int], rounds: Int) -> [Rat] * [Rat]
  requires (all((u, v) => 0 <= u && u < n && 0 <= v && v < n, edges)) {
  var hub: [Rat] := replicate(n, 1);
  var auth: [Rat] := replicate(n, 1);
  for (r : range(0, rounds)) {
    auth := replicate(n, 0);
    for ((u, v) : edges) { auth[v] := auth[v] + hub[u]; }
    hub := replicate(n, 0);
    for ((u, v) : edges) { hub[u] := hub[u] + auth[v]; }
  }
  return (hub, auth);
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn gather(n: Int, messages: [Int * Rat]) -> [Rat] {
  var out: [Rat] := replicate(n, 0);
  for ((v, s) : reduceByKey(add, 0, messages)) { out[v] := s; }
  return out;
}
fn hits(n: Int, edges: [Int * Int], rounds: Int) -> [Rat] * [Rat] {
  var hub: [Rat] := replicate(n, 1);
  var auth: [Rat] := replicate(n, 1);
  for (r : range(0, rounds)) {
    auth := gather(n, map((u, v) => (v, hub[u]), edges));
    hub := gather(n, map((u, v) => (u, auth[v]), edges));
  }
  return (hub, auth);
}
