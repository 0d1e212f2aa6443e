// The users who uploaded anything, with their bytes. Bug: dropping empty uploads early changes the order of keys.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn uploads(log: [String * Int]) -> [String * Int] requires (all((user, n) => n >= 0, log)) {
  var bytes: [String * Int] := [];
  for ((user, n) : log) { bytes{user} := getOr(bytes{user}, 0) + n; }
  var out: [String * Int] := [];
  for ((user, n) : bytes) {
    if (n > 0) { out := out ++ [(user, n)]; }
  }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn uploads(log: [String * Int]) -> [String * Int] {
  var nonEmpty := filter((user, n) => n > 0, log);
  return reduceByKey(plus, 0, nonEmpty);
}
