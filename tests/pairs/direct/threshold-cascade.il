// Rounds of the linear threshold model of influence.
fn cascade(inEdges: [[Int * Rat]], active: [Bool], theta: Rat, rounds: Int) -> [Bool] requires (length(inEdges) == length(active)) {
  var r := 0;
  while (r < rounds) {
    var next: [Bool] := [];
    for (v : range(0, length(active))) {
      var pressure: Rat := 0;
      for ((u, w) : inEdges[v]) { if (active[u]) { pressure := pressure + w; } }
      next := next ++ [active[v] || pressure >= theta];
    }
    active := next;
    r := r + 1;
  }
  return active;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn pressure(es: [Int * Rat], active: [Bool]) -> Rat { return sum(map((u, w) => w, filter((u, w) => active[u], es))); }
fn cascade(inEdges: [[Int * Rat]], active: [Bool], theta: Rat, rounds: Int) -> [Bool] {
  for (r : range(0, rounds)) {
    var reached := map(es => pressure(es, active) >= theta, inEdges);
    active := map((was, now) => was || now, zip(active, reached));
  }
  return active;
}
