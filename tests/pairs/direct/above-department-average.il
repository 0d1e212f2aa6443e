// Correlated subquery: the employees paid more than the mean of their department.
fn aboveAverage(emps: [String * (Int * Rat)]) -> [String] {
  var out: [String] := [];
  for ((name, (dept, pay)) : emps) {
    var s: Rat := 0;
    var n := 0;
    for ((other, (d, p)) : emps) { if (d == dept) { s := s + p; n := n + 1; } }
    if (pay > s / n) { out := out ++ [name]; }
  }
  return out;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn lookup(m: [Int * Rat], k: Int) -> Rat {
  match m{k} with
  | none: () => { return 0; }
  | v: Rat => { return v; }
  end
}
fn aboveAverage(emps: [String * (Int * Rat)]) -> [String] {
  var means := map((d, ps) => (d, sum(ps) / length(ps)), group(map((name, job) => job, emps)));
  return map((name, job) => name, filter((name, (dept, pay)) => pay > lookup(means, dept), emps));
}
