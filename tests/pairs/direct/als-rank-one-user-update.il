// Rank-one alternating least squares: new factor of each user given the item factors.
fn userFactors(ratings: [Int * (Int * Rat)], items: [Rat], reg: Rat) -> [Int * Rat]
  requires (all((u, (i, r)) => 0 <= i && i < length(items), ratings)) {
  var acc: [Int * (Rat * Rat)] := [];
  for ((u, (i, r)) : ratings) {
    var q := items[i];
    match acc{u} with
    | none: () => { acc{u} := (r * q, q * q); }
    | a: Rat * Rat => { acc{u} := (fst a + r * q, snd a + q * q); }
    end
  }
  var out: [Int * Rat] := [];
  for ((u, (num, den)) : acc) { out := out ++ [(u, num / (den + reg))]; }
  return out;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn solve(rated: [Int * Rat], items: [Rat], reg: Rat) -> Rat {
  return sum(map((i, r) => r * items[i], rated)) / (reg + sum(map((i, r) => items[i] * items[i], rated)));
}
fn userFactors(ratings: [Int * (Int * Rat)], items: [Rat], reg: Rat) -> [Int * Rat] {
  return map((u, rated) => (u, solve(rated, items, reg)), group(ratings));
}
