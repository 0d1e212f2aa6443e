// Splits logged (start, stop) hours of machines over the days of a billing period.
fn hoursPerDay(runs: [(Int * Int) * Int], days: Int) -> [Int]
  requires (all(((start, stop), cores) => 0 <= start && start <= stop, runs)) {
  var used := replicate(days, 0);
  for (((start, stop), cores) : runs) {
    for (d : range(0, days)) {
      var from := max(start, 24 * d);
      var to := min(stop, 24 * (d + 1));
      if (from < to) { used[d] := used[d] + (to - from) * cores; }
    }
  }
  return used;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn hoursPerDay(runs: [(Int * Int) * Int], days: Int) -> [Int] {
  var pieces := flatMap(((start, stop), cores) =>
    map(d => (d, cores * max(0, min(stop, 24 * d + 24) - max(start, 24 * d))), range(0, days)), runs);
  var perDay := reduceByKey(plus, 0, pieces);
  return map(d => getOr(perDay{d}, 0), range(0, days));
}
