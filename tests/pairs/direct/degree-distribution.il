// For each out-degree, the number of vertices that have it.
fn distribution(edges: [String * String]) -> [Int * Int] {
  var degree: [String * Int] := [];
  for ((u, v) : edges) {
    match degree{u} with
    | none: () => { degree{u} := 1; }
    | d: Int => { degree{u} := d + 1; }
    end
  }
  var freq: [Int * Int] := [];
  for ((u, d) : degree) {
    match freq{d} with
    | none: () => { freq{d} := 1; }
    | c: Int => { freq{d} := c + 1; }
    end
  }
  return freq;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn distribution(edges: [String * String]) -> [Int * Int] {
  var degree := reduceByKey(plus, 0, map((u, v) => (u, 1), edges));
  return reduceByKey(plus, 0, map((u, d) => (d, 1), degree));
}
