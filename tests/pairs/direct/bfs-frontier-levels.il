// Breadth-first levels up to a given depth; -1 marks a vertex not reached.
fn levels(preds: [[Int]], source: Int, depth: Int) -> [Int]
  requires (all((ps: [Int]) => all((u: Int) => 0 <= u && u < length(preds), ps), preds)) {
  var n := length(preds);
  var level := replicate(n, -1);
  if (0 <= source && source < n) { level[source] := 0; }
  for (d : range(0, depth)) {
    var next := level;
    for (v : range(0, n)) {
      if (level[v] == -1) {
        for (u : preds[v]) { if (level[u] == d) { next[v] := d + 1; } }
      }
    }
    level := next;
  }
  return level;
}
---
fn levels(preds: [[Int]], source: Int, depth: Int) -> [Int] {
  var level := map((v: Int) => if v == source then 0 else -1, range(0, length(preds)));
  for (d : range(0, depth)) {
    level := map((l, ps) => if l == -1 && length(filter((u: Int) => level[u] == d, ps)) > 0 then d + 1 else l, zip(level, preds));
  }
  return level;
}
