// For each vertex, the share of ordered pairs of its neighbours that are linked.
fn clustering(adj: [[Int]]) -> [Rat]
  requires (all((ns: [Int]) => all((u: Int) => 0 <= u && u < length(adj), ns), adj)) {
  var out: [Rat] := replicate(length(adj), 0);
  for (v : range(0, length(adj))) {
    var deg := length(adj[v]);
    if (deg >= 2) {
      var closed := 0;
      for (a : adj[v]) {
        for (b : adj[v]) {
          var linked := false;
          for (c : adj[a]) { if (c == b) { linked := true; } }
          if (a != b && linked) { closed := closed + 1; }
        }
      }
      out[v] := closed / (deg * (deg - 1));
    }
  }
  return out;
}
---
fn contains(xs: [Int], x: Int) -> Bool { return length(filter((y: Int) => y == x, xs)) > 0; }
fn coefficient(adj: [[Int]], ns: [Int]) -> Rat {
  var wedges := filter((a, b) => a != b, flatMap((a: Int) => map((b: Int) => (a, b), ns), ns));
  var closed := filter((a, b) => contains(adj[a], b), wedges);
  return length(closed) / (length(ns) * (length(ns) - 1));
}
fn clustering(adj: [[Int]]) -> [Rat] {
  return map((ns: [Int]) => if length(ns) < 2 then 0. else coefficient(adj, ns), adj);
}
