// Size of an equi-join, which the port gets from the key frequencies of one side.
fn joinSize(left: [Int], right: [Int]) -> Int {
  var n := 0;
  for (a : left) {
    for (b : right) { if (a == b) { n := n + 1; } }
  }
  return n;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn frequency(freq: [Int * Int], k: Int) -> Int {
  match freq{k} with
  | none: () => { return 0; }
  | c: Int => { return c; }
  end
}
fn joinSize(left: [Int], right: [Int]) -> Int {
  var freq := reduceByKey(plus, 0, map((b: Int) => (b, 1), right));
  return total(map((a: Int) => frequency(freq, a), left));
}
