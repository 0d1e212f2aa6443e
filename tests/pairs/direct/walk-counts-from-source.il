// The number of walks of each length up to k from a source to a target.
fn walks(n: Int, edges: [Int * Int], source: Int, target: Int, k: Int) -> [Int]
  requires (0 <= source && source < n && 0 <= target && target < n) {
  var ways := replicate(n, 0);
  ways[source] := 1;
  var out: [Int] := [];
  for (step : range(0, k)) {
    var next := replicate(n, 0);
    for ((u, v) : edges) {
      if (ways[u] > 0) { next[v] := next[v] + ways[u]; }
    }
    ways := next;
    out := out ++ [ways[target]];
  }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn toDense(n: Int, entries: [Int * Int]) -> [Int] {
  return fold((a: [Int]) (e: Int * Int) => write(a, fst e, snd e), replicate(n, 0), entries);
}
fn walks(n: Int, edges: [Int * Int], source: Int, target: Int, k: Int) -> [Int] {
  var ways := map((v: Int) => if v == source then 1 else 0, range(0, n));
  var out: [Int] := [];
  for (step : range(0, k)) {
    var messages := filter((v, w) => w > 0, map((u, v) => (v, ways[u]), edges));
    ways := toDense(n, reduceByKey(plus, 0, messages));
    out := out ++ [ways[target]];
  }
  return out;
}
