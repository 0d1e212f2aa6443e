// Adds the size of every logged upload to each of its parent directories, down to a maximum depth.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn usage(uploads: [[String] * Int], maxDepth: Int) -> [[String] * Int] {
  var sizes: [[String] * Int] := [];
  for ((path, bytes) : uploads) {
    var prefix: [String] := [];
    for (part : path) {
      prefix := prefix ++ [part];
      if (length prefix <= maxDepth) { sizes{prefix} := getOr(sizes{prefix}, 0) + bytes; }
    }
  }
  return sizes;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn take(path: [String], n: Int) -> [String] { return map(i => path[i], range(0, n)); }
fn usage(uploads: [[String] * Int], maxDepth: Int) -> [[String] * Int] {
  var shares := flatMap((path, bytes) => map(d => (take(path, d), bytes), range(1, min(length path, maxDepth) + 1)), uploads);
  return reduceByKey(plus, 0, shares);
}
