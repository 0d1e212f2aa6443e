// Drops each line that repeats the one before it.
fn uniq(lines: [String]) -> [String] {
  var out: [String] := [];
  for (i : range(0, length(lines))) {
    if (i == 0) { out := out ++ [lines[i]]; }
    else if (lines[i] != lines[i - 1]) { out := out ++ [lines[i]]; }
  }
  return out;
}
---
fn uniq(lines: [String]) -> [String] {
  var firsts := filter((i: Int) => i == 0 || lines[i - 1] != lines[i], range(0, length(lines)));
  return map((i: Int) => lines[i], firsts);
}
