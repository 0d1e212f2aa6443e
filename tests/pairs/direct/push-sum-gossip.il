// Push-sum gossip: in each round every node sends half of its value and weight to one peer.
extern fn peer(round: Int, node: Int) -> Int;
fn pushSum(values: [Rat], rounds: Int) -> [Rat] {
  var n := length values;
  var s := values;
  var w: [Rat] := replicate(n, 1);
  for (r : range(0, rounds)) {
    var s2: [Rat] := replicate(n, 0);
    var w2: [Rat] := replicate(n, 0);
    for (u : range(0, n)) {
      var v := peer(r, u) % n;
      s2[u] := s2[u] + s[u] / 2;
      w2[u] := w2[u] + w[u] / 2;
      s2[v] := s2[v] + s[u] / 2;
      w2[v] := w2[v] + w[u] / 2;
    }
    s := s2;
    w := w2;
  }
  var estimate := s;
  for (u : range(0, n)) { estimate[u] := s[u] / w[u]; }
  return estimate;
}
---
extern fn peer(round: Int, node: Int) -> Int;
fn addPairs(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn received(found: () + Rat * Rat) -> Rat * Rat {
  match found with | none: () => { return (0, 0); } | v: Rat * Rat => { return v; } end
}
fn pushSum(values: [Rat], rounds: Int) -> [Rat] {
  var n := length values;
  var state := map(x => (x, 1.), values);
  for (r : range(0, rounds)) {
    var messages := flatMap((u, (s, w)) => [(u, (s / 2, w / 2)), (peer(r, u) % n, (s / 2, w / 2))], zip(range(0, n), state));
    var inbox := reduceByKey(addPairs, (0, 0), messages);
    state := map(u => received(inbox{u}), range(0, n));
  }
  return map((s, w) => s / w, state);
}
