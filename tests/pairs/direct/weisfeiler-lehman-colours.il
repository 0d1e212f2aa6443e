// Colour refinement with an additive neighbour hash, then the size of each colour class.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
extern fn mix(colour: Int) -> Int;
extern fn relabel(own: Int, neighbourhood: Int) -> Int;
fn refine(adjacent: [[Int]], rounds: Int) -> [Int * Int]
  requires (all(ns => all(v => 0 <= v && v < length adjacent, ns), adjacent)) {
  var colour: [Int] := [];
  for (ns : adjacent) { colour := colour ++ [length ns]; }
  for (r : range(0, rounds)) {
    var next := colour;
    for (u : range(0, length adjacent)) {
      var signature := 0;
      for (v : adjacent[u]) { signature := signature + mix(colour[v]); }
      next[u] := relabel(colour[u], signature);
    }
    colour := next;
  }
  var sizes: [Int * Int] := [];
  for (c : colour) { sizes{c} := getOr(sizes{c}, 0) + 1; }
  return sizes;
}
---
extern fn mix(colour: Int) -> Int;
extern fn relabel(own: Int, neighbourhood: Int) -> Int;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn refine(adjacent: [[Int]], rounds: Int) -> [Int * Int] {
  var colour := map(ns => length ns, adjacent);
  for (r : range(0, rounds)) {
    var mixed := map(mix, colour);
    colour := map((own, ns) => relabel(own, total(map(v => mixed[v], ns))), zip(colour, adjacent));
  }
  return reduceByKey(plus, 0, map(c => (c, 1), colour));
}
