// Each vendor's percentage of all units sold.
fn shares(sales: [String * Int]) -> [String * Rat] {
  var units: [String * Int] := [];
  var overall := 0;
  for ((vendor, n) : sales) {
    overall := overall + n;
    match units{vendor} with
    | none: () => { units{vendor} := n; }
    | old: Int => { units{vendor} := old + n; }
    end
  }
  var out: [String * Rat] := [];
  for ((vendor, n) : units) { out := out ++ [(vendor, 100 * n / overall)]; }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn shares(sales: [String * Int]) -> [String * Rat] {
  var overall := fold(plus, 0, map((vendor, n) => n, sales));
  return map((vendor, n) => (vendor, 100 * n / overall), reduceByKey(plus, 0, sales));
}
