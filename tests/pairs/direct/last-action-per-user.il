// The last logged action of each user.
fn lastAction(log: [String * String]) -> [String * String] {
  var last: [String * String] := [];
  for ((user, action) : log) { last{user} := action; }
  return last;
}
---
fn lastAction(log: [String * String]) -> [String * String] {
  return reduceByKey((older: String) (newer: String) => newer, "", log);
}
