// The first line that matches, with -1 for none and with a flag.
extern fn matches(line: String) -> Bool;
fn firstMatch(lines: [String]) -> Int {
  var at := -1;
  for (i : range(0, length(lines))) {
    if (at < 0 && matches(lines[i])) { at := i; }
  }
  return at;
}
---
extern fn matches(line: String) -> Bool;
fn firstMatch(lines: [String]) -> Int {
  var found := false;
  var skipped := 0;
  for (i : range(0, length(lines)))
    couple (skipped >= 0 && ((found && prev.at == skipped) || (!found && prev.at == -1 && skipped == i))) {
    if (!found) {
      if (matches(lines[i])) { found := true; } else { skipped := skipped + 1; }
    }
  }
  return if found then skipped else -1;
}
