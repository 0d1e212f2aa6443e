// Majority vote of an ensemble for each example.
extern fn predict(tree: Int, x: [Rat]) -> Bool;
fn vote(trees: [Int], examples: [[Rat]]) -> [Bool] {
  var out := replicate(length(examples), false);
  for (i : range(0, length(examples))) {
    var yes := 0;
    var no := 0;
    for (t : trees) {
      if (predict(t, examples[i])) { yes := yes + 1; } else { no := no + 1; }
    }
    out[i] := yes > no;
  }
  return out;
}
---
extern fn predict(tree: Int, x: [Rat]) -> Bool;
fn vote(trees: [Int], examples: [[Rat]]) -> [Bool] {
  return map((x: [Rat]) => 2 * length(filter((t: Int) => predict(t, x), trees)) > length(trees), examples);
}
