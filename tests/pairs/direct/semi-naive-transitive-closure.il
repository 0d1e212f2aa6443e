// Extends the newest paths by one edge until no new pair of vertices appears.
fn closure(edges: [Int * Int]) -> [Int * Int] {
  var known := edges;
  var delta := edges;
  while (length delta > 0) {
    var fresh: [Int * Int] := [];
    for ((a, b) : delta) {
      for ((c, d) : edges) {
        if (b == c) {
          var seen := false;
          for (p : known) { if (p == (a, d)) { seen := true; } }
          for (p : fresh) { if (p == (a, d)) { seen := true; } }
          if (!seen) { fresh := fresh ++ [(a, d)]; }
        }
      }
    }
    known := known ++ fresh;
    delta := fresh;
  }
  return known;
}
---
fn closure(edges: [Int * Int]) -> [Int * Int] {
  var known := edges;
  var delta := edges;
  while (length delta > 0) {
    var joined := flatMap((a, b) => map((c, d) => (a, d), filter((c, d) => b == c, edges)), delta);
    var unseen := filter(p => all(q => q != p, known), joined);
    delta := map((p, copies) => p, group(map(p => (p, ()), unseen)));
    known := known ++ delta;
  }
  return known;
}
