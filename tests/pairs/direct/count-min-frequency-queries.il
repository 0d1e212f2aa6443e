// Builds a count-min sketch of the requested paths and estimates the counts of some of them.
extern fn hash(row: Int, path: String) -> Int;
fn estimates(log: [String], queries: [String], depth: Int, width: Int) -> [Int] requires (depth >= 1 && width >= 1) {
  var table := replicate(depth, replicate(width, 0));
  for (path : log) {
    for (r : range(0, depth)) {
      var c := hash(r, path) % width;
      table[r][c] := table[r][c] + 1;
    }
  }
  var out: [Int] := [];
  for (path : queries) {
    var least := length log;
    for (r : range(0, depth)) { least := min(least, table[r][hash(r, path) % width]); }
    out := out ++ [least];
  }
  return out;
}
---
extern fn hash(row: Int, path: String) -> Int;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn cells(path: String, depth: Int, width: Int) -> [Int * Int] { return map(r => (r, hash(r, path) % width), range(0, depth)); }
fn estimates(log: [String], queries: [String], depth: Int, width: Int) -> [Int] {
  var table := reduceByKey(plus, 0, map(cell => (cell, 1), flatMap(path => cells(path, depth, width), log)));
  return map(path => fold(min, length log, map(cell => getOr(table{cell}, 0), cells(path, depth, width))), queries);
}
