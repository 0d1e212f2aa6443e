// Rounds of the Bellman update for a deterministic decision process in which stopping is worth 0.
fn values(actions: [[Int * Rat]], gamma: Rat, rounds: Int) -> [Rat]
  requires (all((acts: [Int * Rat]) => all((t, r) => 0 <= t && t < length(actions), acts), actions)) {
  var v: [Rat] := replicate(length(actions), 0);
  for (k : range(0, rounds)) {
    var next: [Rat] := replicate(length(actions), 0);
    for (s : range(0, length(actions))) {
      for ((target, reward) : actions[s]) {
        var q := reward + gamma * v[target];
        if (q > next[s]) { next[s] := q; }
      }
    }
    v := next;
  }
  return v;
}
---
fn values(actions: [[Int * Rat]], gamma: Rat, rounds: Int) -> [Rat] {
  var v: [Rat] := map(acts => 0., actions);
  for (k : range(0, rounds)) {
    v := map(acts => fold(max, 0., map((target, reward) => reward + gamma * v[target], acts)), actions);
  }
  return v;
}
