// The out-degrees of a graph from its grouped edges, if it has vertices.
fn outDegrees(n: Int, edges: [Int * Int]) -> [Int] {
  var degrees: [Int] := [];
  if (n > 0) {
    var adj: [[Int]] := replicate(n, []);
    var rows := group(edges);
    degrees := map((ns: [Int]) => length(ns), adj);
    for ((v, d) : map((v, ns) => (v, length(ns)), rows)) { degrees[v] := d; }
  }
  return degrees;
}
---
by map-write-back;
fn outDegrees(n: Int, edges: [Int * Int]) -> [Int] {
  var degrees: [Int] := [];
  if (n > 0) {
    var adj: [[Int]] := replicate(n, []);
    var rows := group(edges);
    for ((v, ns) : rows) { adj[v] := ns; }
    degrees := map((ns: [Int]) => length(ns), adj);
  }
  return degrees;
}
