// Hashes the lower-cased words of each document into buckets.
extern fn lower(word: String) -> String;
extern fn hash(word: String) -> Int;
fn buckets(docs: [[String]], n: Int) -> [[Int]] {
  return map((doc: [String]) => map((w: String) => hash(lower(w)) % n, doc), docs);
}
fn usage(docs: [[String]], n: Int) -> [Int] requires (n > 0) {
  var counts := replicate(n, 0);
  for (b : concat(buckets(docs, n))) { counts[b] := counts[b] + 1; }
  return counts;
}
---
by map-fuse;
extern fn lower(word: String) -> String;
extern fn hash(word: String) -> Int;
fn buckets(docs: [[String]], n: Int) -> [[Int]] {
  return map((doc: [String]) => map((w: String) => hash(w) % n, map(lower, doc)), docs);
}
fn usage(docs: [[String]], n: Int) -> [Int] {
  var counts := replicate(n, 0);
  for (b : concat(buckets(docs, n))) { counts[b] := counts[b] + 1; }
  return counts;
}
