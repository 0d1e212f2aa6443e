// Keeps every k-th line of a log and parses it.
extern fn message(line: String) -> String;
fn sample(lines: [String], k: Int) -> [String] requires (k >= 1) {
  var out: [String] := [];
  var i := 0;
  while (i < length(lines)) {
    out := out ++ [message(lines[i])];
    i := i + k;
  }
  return out;
}
---
extern fn message(line: String) -> String;
fn sample(lines: [String], k: Int) -> [String] {
  return map(message, map((i: Int) => lines[i], range(0, length(lines), k)));
}
