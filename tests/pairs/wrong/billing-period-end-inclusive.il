// The usage of each account in a billing period. Bug: the port includes the end of the period.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn usage(events: [String * (Int * Rat)], from: Int, to: Int) -> [String * Rat] {
  var used: [String * Rat] := [];
  for ((account, (t, units)) : events) {
    if (t >= from) {
      if (t < to) { used{account} := ratOr(used{account}, 0) + units; }
    }
  }
  return used;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn between(t: Int, lo: Int, hi: Int) -> Bool { return lo <= t && t <= hi; }
fn usage(events: [String * (Int * Rat)], from: Int, to: Int) -> [String * Rat] {
  var inPeriod := filter((account, (t, units)) => between(t, from, to), events);
  return reduceByKey(add, 0, map((account, (t, units)) => (account, units), inPeriod));
}
