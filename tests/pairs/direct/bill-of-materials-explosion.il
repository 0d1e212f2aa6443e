// Expands the demand for products through some levels of a bill of materials.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn explode(demand: [Int * Int], bom: [Int * (Int * Int)], levels: Int) -> [Int * Int] {
  var level := 0;
  while (level < levels) {
    var next: [Int * Int] := [];
    for ((item, qty) : demand) {
      var leaf := true;
      for ((parent, (child, each)) : bom) {
        if (parent == item) {
          leaf := false;
          next{child} := getOr(next{child}, 0) + qty * each;
        }
      }
      if (leaf) { next{item} := getOr(next{item}, 0) + qty; }
    }
    demand := next;
    level := level + 1;
  }
  return demand;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn expand(bom: [Int * (Int * Int)], item: Int, qty: Int) -> [Int * Int] {
  var rows := filter((parent, rest) => parent == item, bom);
  return if length(rows) == 0 then [(item, qty)] else map((parent, (child, each)) => (child, qty * each), rows);
}
fn explode(demand: [Int * Int], bom: [Int * (Int * Int)], levels: Int) -> [Int * Int] {
  var level := 0;
  while (level < levels) {
    demand := reduceByKey(plus, 0, flatMap((item, qty) => expand(bom, item, qty), demand));
    level := level + 1;
  }
  return demand;
}
