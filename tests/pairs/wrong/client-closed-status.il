// The client errors of each path. Bug: the port forgets that status 499 does not count.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn clientErrors(log: [String * Int]) -> [String * Int] {
  var counts: [String * Int] := [];
  for ((path, status) : log) {
    if (status >= 400 && status < 500) {
      if (status != 499) { counts{path} := getOr(counts{path}, 0) + 1; }
    }
  }
  return counts;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn statusClass(status: Int) -> Int { return div(status, 100); }
fn clientErrors(log: [String * Int]) -> [String * Int] {
  var errors := filter((path, status) => statusClass(status) == 4, log);
  return reduceByKey(plus, 0, map((path, status) => (path, 1), errors));
}
