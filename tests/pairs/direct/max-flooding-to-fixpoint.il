// Leader election: floods the largest identifier until nothing changes.
fn flood(adj: [[Int]], ids: [Int]) -> [Int]
  requires (length(adj) == length(ids) && all((ns: [Int]) => all((u: Int) => 0 <= u && u < length(ids), ns), adj)) {
  var changed := true;
  while (changed) {
    changed := false;
    var next := ids;
    for (v : range(0, length(adj))) {
      var m := ids[v];
      for (u : adj[v]) { m := max(m, ids[u]); }
      if (m != ids[v]) { next[v] := m; changed := true; }
    }
    ids := next;
  }
  return ids;
}
---
fn flood(adj: [[Int]], ids: [Int]) -> [Int] {
  var changed := true;
  while (changed) {
    var next := map((own, ns) => fold(max, own, map((u: Int) => ids[u], ns)), zip(ids, adj));
    changed := next != ids;
    ids := next;
  }
  return ids;
}
