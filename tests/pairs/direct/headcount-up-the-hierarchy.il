// Rounds that add up the size of each subtree of a parent array, in which roots have a negative parent.
fn headcount(parent: [Int], depth: Int) -> [Int] requires (all(p => p < length parent, parent)) {
  var n := length parent;
  var size := replicate(n, 1);
  for (level : range(0, depth)) {
    var next := replicate(n, 1);
    for (v : range(0, n)) {
      if (parent[v] >= 0) { next[parent[v]] := next[parent[v]] + size[v]; }
    }
    size := next;
  }
  return size;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn headcount(parent: [Int], depth: Int) -> [Int] {
  var size := map(p => 1, parent);
  for (level : range(0, depth)) {
    var reports := reduceByKey(plus, 0, filter((p, s) => p >= 0, zip(parent, size)));
    size := map(v => 1 + getOr(reports{v}, 0), range(0, length parent));
  }
  return size;
}
