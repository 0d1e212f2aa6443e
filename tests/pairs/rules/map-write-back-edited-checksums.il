// The checksums of the lines of a file after edits, and their total.
extern fn checksum(line: String) -> Int;
fn checksums(lines: [String], edits: [Int * String]) -> [Int] {
  for ((n, text) : edits) { lines[n] := text; }
  var sums := map(checksum, lines);
  return sums;
}
fn manifest(lines: [String], edits: [Int * String]) -> [Int] * Int {
  var sums := checksums(lines, edits);
  return (sums, fold((a: Int) (b: Int) => a + b, 0, sums));
}
---
by map-write-back;
extern fn checksum(line: String) -> Int;
fn checksums(lines: [String], edits: [Int * String]) -> [Int] {
  var sums := map(checksum, lines);
  for ((n, c) : map((n, text) => (n, checksum(text)), edits)) { sums[n] := c; }
  return sums;
}
fn manifest(lines: [String], edits: [Int * String]) -> [Int] * Int {
  var sums := checksums(lines, edits);
  return (sums, fold((a: Int) (b: Int) => a + b, 0, sums));
}
