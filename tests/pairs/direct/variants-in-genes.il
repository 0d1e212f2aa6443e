// Counts, for each gene that has any, the good variant calls inside its interval on its chromosome.
fn burden(genes: [String * (Int * (Int * Int))], calls: [(Int * Int) * Rat], quality: Rat) -> [String * Int] {
  var out: [String * Int] := [];
  for ((gene, (chromosome, (from, to))) : genes) {
    var hits := 0;
    for (((c, position), q) : calls) {
      if (c == chromosome && from <= position && position <= to && q >= quality) { hits := hits + 1; }
    }
    if (hits > 0) { out := out ++ [(gene, hits)]; }
  }
  return out;
}
---
fn positions(found: () + [Int]) -> [Int] {
  match found with | none: () => { return []; } | ps: [Int] => { return ps; } end
}
fn burden(genes: [String * (Int * (Int * Int))], calls: [(Int * Int) * Rat], quality: Rat) -> [String * Int] {
  var index := group(map((locus, q) => locus, filter((locus, q) => q >= quality, calls)));
  var counts := map((gene, (chromosome, (from, to))) =>
    (gene, length(filter(p => from <= p && p <= to, positions(index{chromosome})))), genes);
  return filter((gene, hits) => hits > 0, counts);
}
