// The best split of a boosted tree node, from gradient and hessian histograms over binned values.
fn bestSplit(rows: [Int * (Rat * Rat)], bins: Int, lambda: Rat) -> Int * Rat
  requires (all((bin, gh) => 0 <= bin && bin < bins, rows)) {
  var grad: [Rat] := replicate(bins, 0);
  var hess: [Rat] := replicate(bins, 0);
  var allG: Rat := 0;
  var allH: Rat := 0;
  for ((bin, (g, h)) : rows) {
    grad[bin] := grad[bin] + g;
    hess[bin] := hess[bin] + h;
    allG := allG + g;
    allH := allH + h;
  }
  var best: Int * Rat := (-1, 0);
  var leftG: Rat := 0;
  var leftH: Rat := 0;
  for (b : range(0, bins)) {
    leftG := leftG + grad[b];
    leftH := leftH + hess[b];
    var gain := leftG * leftG / (leftH + lambda) + (allG - leftG) * (allG - leftG) / (allH - leftH + lambda);
    if (gain > snd best) { best := (b, gain); }
  }
  return best;
}
---
fn addPairs(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn score(g: Rat, h: Rat, lambda: Rat) -> Rat { return g * g / (h + lambda); }
fn orZero(found: () + Rat * Rat) -> Rat * Rat {
  match found with | none: () => { return (0, 0); } | v: Rat * Rat => { return v; } end
}
fn bestSplit(rows: [Int * (Rat * Rat)], bins: Int, lambda: Rat) -> Int * Rat {
  var histogram := reduceByKey(addPairs, (0, 0), rows);
  var whole := fold(addPairs, (0, 0), map((bin, gh) => gh, rows));
  var best: Int * Rat := (-1, 0);
  var left: Rat * Rat := (0, 0);
  for (b : range(0, bins)) {
    left := addPairs(left, orZero(histogram{b}));
    var gain := score(fst left, snd left, lambda) + score(fst whole - fst left, snd whole - snd left, lambda);
    if (gain > snd best) { best := (b, gain); }
  }
  return best;
}
