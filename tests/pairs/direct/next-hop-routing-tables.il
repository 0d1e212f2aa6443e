// Distance-vector rounds: each router keeps its cost to the destination and the next hop on that route.
fn routes(links: [[Int * Int]], destination: Int, rounds: Int) -> [Int * Int]
  requires (0 <= destination && destination < length links
            && all(out => all((v, cost) => 0 <= v && v < length links && cost >= 0, out), links)) {
  var table := replicate(length links, (16, -1));
  table[destination] := (0, destination);
  for (r : range(0, rounds)) {
    var next := table;
    for (u : range(0, length links)) {
      for ((v, cost) : links[u]) {
        var offer := fst table[v] + cost;
        if (offer < fst next[u]) { next[u] := (offer, v); }
      }
    }
    table := next;
  }
  return table;
}
---
fn cheaper(a: Int * Int, b: Int * Int) -> Int * Int { return if fst b < fst a then b else a; }
fn routes(links: [[Int * Int]], destination: Int, rounds: Int) -> [Int * Int] {
  var table := map(u => if u == destination then (0, u) else (16, -1), range(0, length links));
  for (r : range(0, rounds)) {
    table := map((own, out) => fold(cheaper, own, map((v, cost) => (fst table[v] + cost, v), out)), zip(table, links));
  }
  return table;
}
