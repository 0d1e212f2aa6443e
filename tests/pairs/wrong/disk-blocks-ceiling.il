// The disk blocks used by each owner. Bug: the port rounds up by adding 1, which is wrong for whole blocks.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn blocks(files: [String * Int]) -> [String * Int] requires (all((owner, size) => size > 0, files)) {
  var used: [String * Int] := [];
  for ((owner, size) : files) {
    var n := div(size, 4096);
    if (size % 4096 != 0) { n := n + 1; }
    used{owner} := getOr(used{owner}, 0) + n;
  }
  return used;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn blocksOf(size: Int) -> Int { return div(size, 4096) + 1; }
fn blocks(files: [String * Int]) -> [String * Int] {
  return reduceByKey(plus, 0, map((owner, size) => (owner, blocksOf(size)), files));
}
