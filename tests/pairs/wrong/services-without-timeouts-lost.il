// The number of timeouts of each service. Bug: the port filters first, and loses the services with none.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn timeouts(calls: [String * Int], limit: Int) -> [String * Int] {
  var counts: [String * Int] := [];
  for ((service, ms) : calls) {
    var n := getOr(counts{service}, 0);
    if (ms > limit) { n := n + 1; }
    counts{service} := n;
  }
  return counts;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn timeouts(calls: [String * Int], limit: Int) -> [String * Int] {
  var slow := filter((service, ms) => ms > limit, calls);
  return reduceByKey(plus, 0, map((service, ms) => (service, 1), slow));
}
