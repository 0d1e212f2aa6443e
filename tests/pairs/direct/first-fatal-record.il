// Position of the first FATAL record, or the length of the log if there is none.
extern fn severity(line: String) -> String;
fn firstFatal(lines: [String]) -> Int {
  var i := 0;
  while (i < length(lines) && severity(lines[i]) != "FATAL") { i := i + 1; }
  return i;
}
---
extern fn severity(line: String) -> String;
fn firstFatal(lines: [String]) -> Int {
  var fatal := filter((i, l) => severity(l) == "FATAL", zip(range(0, length(lines)), lines));
  return fold(min, length(lines), map((i, l) => i, fatal));
}
