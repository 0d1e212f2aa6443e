// Rounds of list ranking by pointer jumping.
fn listRank(succ: [Int], dist: [Int], rounds: Int) -> [Int] requires (length(succ) == length(dist)) {
  while (rounds > 0) {
    var s2 := succ;
    var d2 := dist;
    for (i : range(0, length(succ))) {
      d2[i] := dist[i] + dist[succ[i]];
      s2[i] := succ[succ[i]];
    }
    succ := s2;
    dist := d2;
    rounds := rounds - 1;
  }
  return dist;
}
---
fn listRank(succ: [Int], dist: [Int], rounds: Int) -> [Int] {
  while (rounds > 0) {
    dist := map((s, d) => d + dist[s], zip(succ, dist));
    succ := map((s: Int) => succ[s], succ);
    rounds := rounds - 1;
  }
  return dist;
}
