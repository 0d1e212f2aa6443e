// For each wanted part, the cheapest offer of an approved vendor, the first on a tie.
fn source(wanted: [Int], offers: [Int * (Int * Rat)], approved: [Bool]) -> [Int * (Int * Rat)]
  requires (all((p, (v, price)) => 0 <= v && v < length(approved), offers)) {
  var out: [Int * (Int * Rat)] := [];
  for (part : wanted) {
    var found := false;
    var best: Int * Rat := (0, 0);
    for ((p, (vendor, price)) : offers) {
      if (p == part && approved[vendor]) {
        if (!found || price < snd best) { best := (vendor, price); }
        found := true;
      }
    }
    if (found) { out := out ++ [(part, best)]; }
  }
  return out;
}
---
fn cheapest(bids: [Int * Rat]) -> Int * Rat {
  return fold((a: Int * Rat) (b: Int * Rat) => if snd b < snd a then b else a, bids[0], bids);
}
fn source(wanted: [Int], offers: [Int * (Int * Rat)], approved: [Bool]) -> [Int * (Int * Rat)] {
  var usable := filter((p, (vendor, price)) => approved[vendor], offers);
  var bids := map((part: Int) => (part, map((p, bid) => bid, filter((p, bid) => p == part, usable))), wanted);
  return map((part, bs) => (part, cheapest(bs)), filter((part, bs) => length(bs) > 0, bids));
}
