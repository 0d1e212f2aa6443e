// Assembles the sparse stiffness matrix of springs, without the rows and columns of fixed nodes.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn assemble(springs: [(Int * Int) * Rat], fixed: [Bool]) -> [(Int * Int) * Rat]
  requires (all(((a, b), k) => 0 <= a && a < length(fixed) && 0 <= b && b < length(fixed), springs)) {
  var m: [(Int * Int) * Rat] := [];
  for (((a, b), k) : springs) {
    if (!fixed[a]) { m{(a, a)} := ratOr(m{(a, a)}, 0) + k; }
    if (!fixed[b]) { m{(b, b)} := ratOr(m{(b, b)}, 0) + k; }
    if (!fixed[a] && !fixed[b]) {
      m{(a, b)} := ratOr(m{(a, b)}, 0) - k;
      m{(b, a)} := ratOr(m{(b, a)}, 0) - k;
    }
  }
  return m;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn element(a: Int, b: Int, k: Rat) -> [(Int * Int) * Rat] {
  return [((a, a), k), ((b, b), k), ((a, b), -k), ((b, a), -k)];
}
fn assemble(springs: [(Int * Int) * Rat], fixed: [Bool]) -> [(Int * Int) * Rat] {
  var triplets := flatMap(((a, b), k) => element(a, b, k), springs);
  var free := filter(((i, j), k) => !fixed[i] && !fixed[j], triplets);
  return reduceByKey(add, 0, free);
}
