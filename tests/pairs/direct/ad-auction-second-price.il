// Matches each search with the funded bids on its keyword and charges the best bidder the second price.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn charges(searches: [String], bids: [String * (Int * Rat)], funded: [Int], reserve: Rat) -> [Int * Rat] {
  var spend: [Int * Rat] := [];
  for (keyword : searches) {
    var winner := -1;
    var first := reserve;
    var second := reserve;
    for ((k, (advertiser, bid)) : bids) {
      var active := false;
      for (a : funded) { if (a == advertiser) { active := true; } }
      if (k == keyword && active) {
        if (bid > first) {
          second := first;
          first := bid;
          winner := advertiser;
        } else if (bid > second) { second := bid; }
      }
    }
    if (winner >= 0) { spend{winner} := ratOr(spend{winner}, 0) + second; }
  }
  return spend;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn contains(xs: [Int], x: Int) -> Bool { return length(filter(y => y == x, xs)) > 0; }
fn topTwo(s: Int * (Rat * Rat), offer: Int * Rat) -> Int * (Rat * Rat) {
  return if snd offer > fst snd s then (fst offer, (snd offer, fst snd s)) else (fst s, (fst snd s, max(snd snd s, snd offer)));
}
fn charges(searches: [String], bids: [String * (Int * Rat)], funded: [Int], reserve: Rat) -> [Int * Rat] {
  var live := filter((k, (advertiser, bid)) => contains(funded, advertiser), bids);
  var results := map(keyword =>
    fold(topTwo, (-1, (reserve, reserve)), map((k, offer) => offer, filter((k, offer) => k == keyword, live))), searches);
  return reduceByKey(add, 0, map((winner, (first, second)) => (winner, second), filter((winner, prices) => winner >= 0, results)));
}
