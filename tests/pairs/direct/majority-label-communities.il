// Each vertex takes the most frequent label of its neighbours, the first on a tie.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn communities(adj: [[Int]], rounds: Int) -> [Int] {
  var labels := range(0, length(adj));
  for (r : range(0, rounds)) {
    var next := labels;
    for (v : range(0, length(adj))) {
      var votes: [Int * Int] := [];
      for (u : adj[v]) { votes{labels[u]} := getOr(votes{labels[u]}, 0) + 1; }
      var most := 0;
      for ((l, c) : votes) {
        if (c > most) { most := c; next[v] := l; }
      }
    }
    labels := next;
  }
  return labels;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn mode(own: Int, heard: [Int]) -> Int {
  var votes := reduceByKey(plus, 0, map((l: Int) => (l, 1), heard));
  return fst fold((a: Int * Int) (b: Int * Int) => if snd b > snd a then b else a, (own, 0), votes);
}
fn communities(adj: [[Int]], rounds: Int) -> [Int] {
  var labels := range(0, length(adj));
  for (r : range(0, rounds)) {
    labels := map((own, ns) => mode(own, map((u: Int) => labels[u], ns)), zip(labels, adj));
  }
  return labels;
}
