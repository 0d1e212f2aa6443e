// Relaxes partitioned weighted edges in place for some rounds.
fn relax(parts: [[(Int * Int) * Rat]], dist: [Rat], rounds: Int) -> [Rat] * Int {
  var improved := 0;
  while (rounds > 0) {
    for (part : parts) {
      for (((u, v), w) : part) {
        if (dist[u] + w < dist[v]) { dist[v] := dist[u] + w; improved := improved + 1; }
      }
    }
    rounds := rounds - 1;
  }
  return (dist, improved);
}
---
by concat-intro;
fn relax(parts: [[(Int * Int) * Rat]], dist: [Rat], rounds: Int) -> [Rat] * Int {
  var improved := 0;
  while (rounds > 0) {
    for (((u, v), w) : concat(parts)) {
      if (dist[u] + w < dist[v]) { dist[v] := dist[u] + w; improved := improved + 1; }
    }
    rounds := rounds - 1;
  }
  return (dist, improved);
}
