// Eisenberg-Noe rounds: each bank pays what it owes or all that it has; gives the banks in default.
fn defaults(cash: [Rat], debts: [(Int * Int) * Rat], rounds: Int) -> [Int]
  requires (all(((a, b), amount) => 0 <= a && a < length cash && 0 <= b && b < length cash, debts)) {
  var n := length cash;
  var owes: [Rat] := replicate(n, 0);
  for (((a, b), amount) : debts) { owes[a] := owes[a] + amount; }
  var pays := owes;
  for (r : range(0, rounds)) {
    var assets := cash;
    for (((a, b), amount) : debts) { assets[b] := assets[b] + pays[a] * amount / owes[a]; }
    for (i : range(0, n)) { pays[i] := min(owes[i], assets[i]); }
  }
  var failed: [Int] := [];
  for (i : range(0, n)) { if (pays[i] < owes[i]) { failed := failed ++ [i]; } }
  return failed;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn densify(n: Int, kvs: [Int * Rat]) -> [Rat] {
  var sums := reduceByKey(add, 0, kvs);
  return map(i => ratOr(sums{i}, 0), range(0, n));
}
fn defaults(cash: [Rat], debts: [(Int * Int) * Rat], rounds: Int) -> [Int] {
  var n := length cash;
  var owes := densify(n, map(((a, b), amount) => (a, amount), debts));
  var shares := map(((a, b), amount) => ((a, b), amount / owes[a]), debts);
  var pays := owes;
  for (r : range(0, rounds)) {
    var assets := vadd(cash, densify(n, map(((a, b), share) => (b, pays[a] * share), shares)));
    pays := map((o, a) => min(o, a), zip(owes, assets));
  }
  return filter(i => pays[i] < owes[i], range(0, n));
}
