// Each account with its opening balance plus its postings; the port aggregates before the join.
fn balances(accounts: [String * Int], postings: [String * Int]) -> [String * Int] {
  var out: [String * Int] := [];
  for ((acct, opening) : accounts) {
    var b := opening;
    for ((a, amount) : postings) { if (a == acct) { b := b + amount; } }
    out := out ++ [(acct, b)];
  }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOrZero(m: [String * Int], k: String) -> Int {
  match m{k} with
  | none: () => { return 0; }
  | v: Int => { return v; }
  end
}
fn balances(accounts: [String * Int], postings: [String * Int]) -> [String * Int] {
  var net := reduceByKey(plus, 0, postings);
  return map((acct, opening) => (acct, opening + getOrZero(net, acct)), accounts);
}
