// Counts today's errors by signature, leaving out those that yesterday's log has too.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
extern fn isError(line: String) -> Bool;
extern fn signature(line: String) -> Int;
fn novel(yesterday: [String], today: [String]) -> [Int * Int] {
  var known: [Int] := [];
  for (line : yesterday) {
    if (isError(line)) { known := known ++ [signature(line)]; }
  }
  var counts: [Int * Int] := [];
  for (line : today) {
    if (isError(line)) {
      var s := signature(line);
      var old := false;
      for (k : known) { old := old || k == s; }
      if (!old) { counts{s} := getOr(counts{s}, 0) + 1; }
    }
  }
  return counts;
}
---
extern fn isError(line: String) -> Bool;
extern fn signature(line: String) -> Int;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn signatures(log: [String]) -> [Int] {
  return map(signature, filter(isError, log));
}
fn novel(yesterday: [String], today: [String]) -> [Int * Int] {
  var known := signatures(yesterday);
  var fresh := filter((s: Int) => all((k: Int) => k != s, known), signatures(today));
  return reduceByKey(plus, 0, map((s: Int) => (s, 1), fresh));
}
