// One round of Luby's algorithm: the vertices whose priority beats all their neighbours'.
extern fn priority(v: Int) -> Int;
fn winners(graph: [Int * [Int]]) -> [Int] {
  var chosen: [Int] := [];
  for ((v, ns) : graph) {
    var wins := true;
    var j := 0;
    while (j < length(ns) && wins) {
      if (priority(ns[j]) <= priority(v)) { wins := false; }
      j := j + 1;
    }
    if (wins) { chosen := chosen ++ [v]; }
  }
  return chosen;
}
---
extern fn priority(v: Int) -> Int;
fn winners(graph: [Int * [Int]]) -> [Int] {
  return map((v, ns) => v, filter((v, ns) => all((u: Int) => priority(v) < priority(u), ns), graph));
}
