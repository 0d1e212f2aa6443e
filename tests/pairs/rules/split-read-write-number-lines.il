// Numbers the lines of a listing when asked to, and adds a footer.
extern fn numbered(n: Int, line: String) -> String;
fn listing(lines: [String], first: Int, withNumbers: Bool) -> [String] {
  if (withNumbers) {
    for (i : range(0, length(lines))) { lines[i] := numbered(first + i, lines[i]); }
  }
  return lines ++ ["end"];
}
---
by split-read-write;
extern fn numbered(n: Int, line: String) -> String;
fn listing(lines: [String], first: Int, withNumbers: Bool) -> [String] {
  if (withNumbers) {
    var out := replicate(length(lines), "");
    for (i : range(0, length(lines))) { out[i] := numbered(first + i, lines[i]); }
    lines := out;
  }
  return lines ++ ["end"];
}
