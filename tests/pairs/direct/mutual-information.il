// The mutual information of two categorical columns.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
extern fn log(x: Rat) -> Rat;
fn information(rows: [String * Int]) -> Rat {
  var joint: [(String * Int) * Int] := [];
  var left: [String * Int] := [];
  var right: [Int * Int] := [];
  for ((a, b) : rows) {
    joint{(a, b)} := getOr(joint{(a, b)}, 0) + 1;
    left{a} := getOr(left{a}, 0) + 1;
    right{b} := getOr(right{b}, 0) + 1;
  }
  var n := length rows;
  var mi: Rat := 0;
  for (((a, b), c) : joint) {
    mi := mi + c / n * log(c * n / (getOr(left{a}, 0) * getOr(right{b}, 0)));
  }
  return mi;
}
---
extern fn log(x: Rat) -> Rat;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn information(rows: [String * Int]) -> Rat {
  var n := length rows;
  var joint := reduceByKey(plus, 0, map(row => (row, 1), rows));
  var left := reduceByKey(plus, 0, map((a, b) => (a, 1), rows));
  var right := reduceByKey(plus, 0, map((a, b) => (b, 1), rows));
  return sum(map(((a, b), c) => c * log(c * n / (getOr(left{a}, 0) * getOr(right{b}, 0))), joint)) / n;
}
