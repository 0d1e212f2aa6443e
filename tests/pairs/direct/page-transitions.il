// Counts of consecutive page pairs over all sessions.
fn transitions(sessions: [[String]]) -> [(String * String) * Int] {
  var m: [(String * String) * Int] := [];
  for (s : sessions) {
    for (i : range(1, length(s))) {
      var key := (s[i - 1], s[i]);
      match m{key} with
      | none: () => { m{key} := 1; }
      | c: Int => { m{key} := c + 1; }
      end
    }
  }
  return m;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn steps(s: [String]) -> [String * String] { return map((i: Int) => (s[i - 1], s[i]), range(1, length(s))); }
fn transitions(sessions: [[String]]) -> [(String * String) * Int] {
  return reduceByKey(plus, 0, map((k: String * String) => (k, 1), flatMap(steps, sessions)));
}
