// A chained digest of the lines of all log files, when verification is on.
extern fn mix(digest: Int, line: String) -> Int;
fn digest(files: [[String]], seed: Int, verify: Bool) -> Int * Int {
  var h := seed;
  var lines := 0;
  if (verify) {
    for (file : files) {
      for (line : file) { h := mix(h, line); lines := lines + 1; }
    }
    h := mix(h, "end");
  }
  return (h, lines);
}
---
by concat-intro;
extern fn mix(digest: Int, line: String) -> Int;
fn digest(files: [[String]], seed: Int, verify: Bool) -> Int * Int {
  var h := seed;
  var lines := 0;
  if (verify) {
    for (line : concat(files)) { h := mix(h, line); lines := lines + 1; }
    h := mix(h, "end");
  }
  return (h, lines);
}
