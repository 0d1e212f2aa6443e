// The symmetric part of a coordinate matrix, with duplicates added and small entries dropped.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn symmetrise(entries: [(Int * Int) * Rat], tolerance: Rat) -> [(Int * Int) * Rat] {
  var cells: [(Int * Int) * Rat] := [];
  for (((i, j), v) : entries) {
    if (i == j) {
      cells{(i, i)} := ratOr(cells{(i, i)}, 0) + v;
    } else {
      cells{(i, j)} := ratOr(cells{(i, j)}, 0) + v / 2;
      cells{(j, i)} := ratOr(cells{(j, i)}, 0) + v / 2;
    }
  }
  var out: [(Int * Int) * Rat] := [];
  for ((position, v) : cells) {
    if (abs(v) > tolerance) { out := out ++ [(position, v)]; }
  }
  return out;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn symmetrise(entries: [(Int * Int) * Rat], tolerance: Rat) -> [(Int * Int) * Rat] {
  var halves := flatMap(((i, j), v) => if i == j then [((i, j), v)] else [((i, j), v / 2), ((j, i), v / 2)], entries);
  return filter((position, v) => abs(v) > tolerance, reduceByKey(add, 0, halves));
}
