// The tax in cents of each invoice. Bug: the port rounds the invoice total, not each line.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn tax(lines: [Int * (Int * Int)]) -> [Int * Int] {
  var owed: [Int * Int] := [];
  for ((invoice, (cents, qty)) : lines) {
    var lineTax := div(cents * qty * 19 + 50, 100);
    owed{invoice} := getOr(owed{invoice}, 0) + lineTax;
  }
  return owed;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn tax(lines: [Int * (Int * Int)]) -> [Int * Int] {
  var amounts := map((invoice, (cents, qty)) => (invoice, cents * qty), lines);
  var net := reduceByKey(plus, 0, amounts);
  return map((invoice, cents) => (invoice, div(cents * 19 + 50, 100)), net);
}
