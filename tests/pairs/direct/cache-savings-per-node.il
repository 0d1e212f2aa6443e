// The bytes that each cache node served from its store, and the share for all nodes.
fn savings(nodes: [[String * Int]]) -> [Int] * Rat {
  var perNode: [Int] := [];
  var saved := 0;
  var sent := 0;
  for (log : nodes) {
    var hits := 0;
    for ((outcome, bytes) : log) {
      if (outcome != "PURGE") {
        sent := sent + bytes;
        if (outcome == "HIT" || outcome == "STALE") { hits := hits + bytes; }
      }
    }
    perNode := perNode ++ [hits];
    saved := saved + hits;
  }
  return (perNode, saved / sent);
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn bytes(log: [String * Int]) -> Int {
  return total(map((outcome, n) => n, log));
}
fn savings(nodes: [[String * Int]]) -> [Int] * Rat {
  var requests := map((log: [String * Int]) => filter((outcome, n) => outcome != "PURGE", log), nodes);
  var perNode := map((log: [String * Int]) => bytes(filter((outcome, n) => outcome == "HIT" || outcome == "STALE", log)), requests);
  return (perNode, total(perNode) / bytes(concat(requests)));
}
