// Apriori's second pass: joins each basket's frequent items with themselves and keeps the frequent pairs.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn frequentPairs(baskets: [[Int]], support: Int) -> [(Int * Int) * Int] {
  var singles: [Int * Int] := [];
  for (basket : baskets) {
    for (item : basket) { singles{item} := getOr(singles{item}, 0) + 1; }
  }
  var pairs: [(Int * Int) * Int] := [];
  for (basket : baskets) {
    for (a : basket) {
      for (b : basket) {
        if (a < b && getOr(singles{a}, 0) >= support && getOr(singles{b}, 0) >= support) {
          pairs{(a, b)} := getOr(pairs{(a, b)}, 0) + 1;
        }
      }
    }
  }
  var out: [(Int * Int) * Int] := [];
  for ((pair, n) : pairs) { if (n >= support) { out := out ++ [(pair, n)]; } }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn frequentPairs(baskets: [[Int]], support: Int) -> [(Int * Int) * Int] {
  var singles := reduceByKey(plus, 0, map(item => (item, 1), concat(baskets)));
  var pruned := map(basket => filter(item => getOr(singles{item}, 0) >= support, basket), baskets);
  var pairs := flatMap(basket => flatMap(a => map(b => ((a, b), 1), filter(b => a < b, basket)), basket), pruned);
  return filter((pair, n) => n >= support, reduceByKey(plus, 0, pairs));
}
