// An investor's exposure to each sector, through fund holdings, fund weights and a security table.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn exposure(holdings: [Int * Rat], weights: [Int * (Int * Rat)], sectors: [Int * String]) -> [String * Rat] {
  var out: [String * Rat] := [];
  for ((fund, value) : holdings) {
    for ((f, (security, weight)) : weights) {
      if (f == fund) {
        match sectors{security} with
        | none: () => { }
        | sector: String => {
          if (sector != "cash") { out{sector} := ratOr(out{sector}, 0) + value * weight; }
        }
        end
      }
    }
  }
  return out;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn classify(sectors: [Int * String], fund: Int, security: Int, weight: Rat) -> [Int * (String * Rat)] {
  match sectors{security} with | none: () => { return []; } | sector: String => { return [(fund, (sector, weight))]; } end
}
fn exposure(holdings: [Int * Rat], weights: [Int * (Int * Rat)], sectors: [Int * String]) -> [String * Rat] {
  var classified := flatMap((fund, (security, weight)) => classify(sectors, fund, security, weight), weights);
  var invested := filter((fund, (sector, weight)) => sector != "cash", classified);
  return reduceByKey(add, 0, flatMap((fund, value) =>
    map((f, (sector, weight)) => (sector, value * weight), filter((f, part) => f == fund, invested)), holdings));
}
