// Credits each purchase to the campaign of the buyer's latest click before it.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn attribute(purchases: [Int * (Int * Rat)], clicks: [Int * (Int * String)]) -> [String * Rat] {
  var credit: [String * Rat] := [];
  for ((buyer, (time, value)) : purchases) {
    var latest := -1;
    var source := "organic";
    for ((user, (at, campaign)) : clicks) {
      if (user == buyer && at <= time && at > latest) {
        latest := at;
        source := campaign;
      }
    }
    credit{source} := ratOr(credit{source}, 0) + value;
  }
  return credit;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn later(a: Int * String, b: Int * String) -> Int * String { return if fst b > fst a then b else a; }
fn lastTouch(buyer: Int, time: Int, clicks: [Int * (Int * String)]) -> String {
  var own := map((user, click) => click, filter((user, click) => user == buyer, clicks));
  return snd fold(later, (-1, "organic"), filter((at, campaign) => at <= time, own));
}
fn attribute(purchases: [Int * (Int * Rat)], clicks: [Int * (Int * String)]) -> [String * Rat] {
  return reduceByKey(add, 0, map((buyer, (time, value)) => (lastTouch(buyer, time, clicks), value), purchases));
}
