// Counts severe lines and the longest streak of them.
extern fn severity(line: String) -> Int;
fn severe(lines: [String], level: Int) -> Int * Int {
  var count := 0;
  var streak := 0;
  var longest := 0;
  for (line : lines) {
    if (severity(line) >= level) {
      count := count + 1;
      streak := streak + 1;
    } else {
      streak := 0;
    }
    longest := max(longest, streak);
  }
  return (count, longest);
}
---
by map-extract;
extern fn severity(line: String) -> Int;
fn severe(lines: [String], level: Int) -> Int * Int {
  var count := 0;
  var streak := 0;
  var longest := 0;
  for (s : map((line: String) => severity(line), lines)) {
    if (s >= level) {
      count := count + 1;
      streak := streak + 1;
    } else {
      streak := 0;
    }
    longest := max(longest, streak);
  }
  return (count, longest);
}
