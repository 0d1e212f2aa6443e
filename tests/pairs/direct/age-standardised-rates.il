// The directly age-standardised rate per 100000 of each region, from (band, (cases, population)) rows.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn standardise(rows: [String * (Int * (Int * Int))], standard: [Rat]) -> [String * Rat]
  requires (all((region, (band, counts)) => 0 <= band && band < length standard, rows)) {
  var whole: Rat := 0;
  for (w : standard) { whole := whole + w; }
  var rates: [String * Rat] := [];
  for ((region, (band, (cases, population))) : rows) {
    if (population > 0) {
      var part := 100000 * cases / population * standard[band] / whole;
      rates{region} := ratOr(rates{region}, 0) + part;
    }
  }
  return rates;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn standardise(rows: [String * (Int * (Int * Int))], standard: [Rat]) -> [String * Rat] {
  var whole := sum(standard);
  var weights := map(w => w / whole, standard);
  var populated := filter((region, (band, (cases, population))) => population > 0, rows);
  var parts := map((region, (band, (cases, population))) => (region, weights[band] * cases / population), populated);
  return map((region, rate) => (region, 100000 * rate), reduceByKey(add, 0, parts));
}
