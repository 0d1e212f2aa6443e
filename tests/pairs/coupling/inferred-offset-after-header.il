// File offsets of records, counted from the payload and from the start of the file.
fn offsets(records: [[Int]]) -> [Int] * Int {
  var used := 0;
  var out: [Int] := [];
  for (r : records) {
    out := out ++ [16 + used];
    used := used + 4 + length(r);
  }
  return (out, used);
}
---
fn offsets(records: [[Int]]) -> [Int] * Int {
  var position := 16;
  var out: [Int] := [];
  for (r : records) {
    out := out ++ [position];
    position := position + length(r) + 4;
  }
  return (out, position - 16);
}
