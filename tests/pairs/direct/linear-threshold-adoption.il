// Vertices adopt when the weight of adopting in-neighbours reaches their threshold, until nothing changes.
fn adopt(incoming: [[Int * Rat]], threshold: [Rat], active: [Bool]) -> [Bool] * Int
  requires (length(threshold) == length(incoming) && length(active) == length(incoming)) {
  var rounds := 0;
  var fresh := 1;
  while (fresh > 0) {
    fresh := 0;
    var next := active;
    for (v : range(0, length(incoming))) {
      var pressure: Rat := 0;
      for ((u, w) : incoming[v]) {
        if (active[u]) { pressure := pressure + w; }
      }
      if (!active[v] && pressure >= threshold[v]) { next[v] := true; fresh := fresh + 1; }
    }
    active := next;
    rounds := rounds + 1;
  }
  return (active, rounds);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn adopt(incoming: [[Int * Rat]], threshold: [Rat], active: [Bool]) -> [Bool] * Int {
  var rounds := 0;
  var fresh := 1;
  while (fresh > 0) {
    var pressure := map((es: [Int * Rat]) => sum(map((u, w) => w, filter((u, w) => active[u], es))), incoming);
    var reached := map((p, t) => p >= t, zip(pressure, threshold));
    var both := zip(active, reached);
    fresh := length(filter((was, now) => !was && now, both));
    active := map((was, now) => was || now, both);
    rounds := rounds + 1;
  }
  return (active, rounds);
}
