// The coarse operator of aggregation multigrid, as a dense matrix, from a sparse fine one.
fn coarsen(entries: [(Int * Int) * Rat], aggregate: [Int], m: Int) -> [[Rat]]
  requires (all(a => a < m, aggregate)
            && all(((i, j), v) => 0 <= i && i < length aggregate && 0 <= j && j < length aggregate, entries)) {
  var coarse: [[Rat]] := replicate(m, replicate(m, 0));
  for (((i, j), v) : entries) {
    var p := aggregate[i];
    var q := aggregate[j];
    if (p >= 0 && q >= 0) { coarse[p][q] := coarse[p][q] + v; }
  }
  return coarse;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn coarsen(entries: [(Int * Int) * Rat], aggregate: [Int], m: Int) -> [[Rat]] {
  var moved := map(((i, j), v) => ((aggregate[i], aggregate[j]), v), entries);
  var cells := reduceByKey(add, 0, filter(((p, q), v) => p >= 0 && q >= 0, moved));
  return map(p => map(q => ratOr(cells{(p, q)}, 0), range(0, m)), range(0, m));
}
