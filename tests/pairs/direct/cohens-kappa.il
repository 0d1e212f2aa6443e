// The agreement of two raters beyond chance.
fn kappa(ratings: [Int * Int], classes: Int) -> Rat
  requires (all((a, b) => 0 <= a && a < classes && 0 <= b && b < classes, ratings)) {
  var first := replicate(classes, 0);
  var second := replicate(classes, 0);
  var agree := 0;
  for ((a, b) : ratings) {
    first[a] := first[a] + 1;
    second[b] := second[b] + 1;
    if (a == b) { agree := agree + 1; }
  }
  var n := length(ratings);
  var products := 0;
  for (c : range(0, classes)) { products := products + first[c] * second[c]; }
  var chance := products / (n * n);
  return (agree / n - chance) / (1 - chance);
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn marginal(labels: [Int], classes: Int) -> [Int] {
  var counts := reduceByKey(plus, 0, map((c: Int) => (c, 1), labels));
  return map((c: Int) => getOr(counts{c}, 0), range(0, classes));
}
fn kappa(ratings: [Int * Int], classes: Int) -> Rat {
  var n := length(ratings);
  var observed := length(filter((a, b) => a == b, ratings)) / n;
  var first := marginal(map((a, b) => a, ratings), classes);
  var second := marginal(map((a, b) => b, ratings), classes);
  var chance := total(map((p, q) => p * q, zip(first, second))) / (n * n);
  return (observed - chance) / (1 - chance);
}
