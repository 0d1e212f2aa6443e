// The lines that match a pattern, numbered from 1.
extern fn matches(pattern: String, line: String) -> Bool;
fn grep(pattern: String, lines: [String]) -> [Int * String] {
  var out: [Int * String] := [];
  var no := 0;
  for (line : lines) {
    no := no + 1;
    if (matches(pattern, line)) { out := out ++ [(no, line)]; }
  }
  return out;
}
---
extern fn matches(pattern: String, line: String) -> Bool;
fn grep(pattern: String, lines: [String]) -> [Int * String] {
  return filter((no, line) => matches(pattern, line), zip(range(1, length(lines) + 1), lines));
}
