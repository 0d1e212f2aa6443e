// The files that contain warnings, each with their number.
extern fn readLines(path: String) -> [String];
extern fn isWarning(line: String) -> Bool;
fn warnings(paths: [String]) -> [String * Int] {
  var report: [String * Int] := [];
  for (path : paths) {
    var n := 0;
    for (line : readLines(path)) { if (isWarning(line)) { n := n + 1; } }
    if (n > 0) { report := report ++ [(path, n)]; }
  }
  return report;
}
---
extern fn readLines(path: String) -> [String];
extern fn isWarning(line: String) -> Bool;
fn warnings(paths: [String]) -> [String * Int] {
  var counted := map((p: String) => (p, length(filter(isWarning, readLines(p)))), paths);
  return filter((p, n) => n > 0, counted);
}
