// Hop counts from a source, -1 if unreached. Bug: the port lets unreached vertices send offers.
fn hops(n: Int, edges: [Int * Int], rounds: Int) -> [Int]
  requires (n > 0 && all((u, v) => 0 <= u && u < n && 0 <= v && v < n, edges)) {
  var dist := replicate(n, -1);
  dist[0] := 0;
  for (r : range(0, rounds)) {
    var next := dist;
    for ((u, v) : edges) {
      if (dist[u] >= 0 && (next[v] < 0 || dist[u] + 1 < next[v])) { next[v] := dist[u] + 1; }
    }
    dist := next;
  }
  return dist;
}
---
fn better(old: Int, offer: Int) -> Int { return if old < 0 then offer else min(old, offer); }
fn hops(n: Int, edges: [Int * Int], rounds: Int) -> [Int] {
  var dist := write(replicate(n, -1), 0, 0);
  for (r : range(0, rounds)) {
    var offers := group(map((u, v) => (v, dist[u] + 1), edges));
    for ((v, d) : map((v, ds) => (v, fold(better, dist[v], ds)), offers)) { dist[v] := d; }
  }
  return dist;
}
