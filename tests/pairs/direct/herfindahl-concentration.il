// The Herfindahl index of each market, from sales keyed by (market, firm).
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn concentration(sales: [(String * Int) * Rat]) -> [String * Rat] {
  var byFirm: [(String * Int) * Rat] := [];
  for ((key, amount) : sales) { byFirm{key} := ratOr(byFirm{key}, 0) + amount; }
  var size: [String * Rat] := [];
  var squares: [String * Rat] := [];
  for (((market, firm), amount) : byFirm) {
    size{market} := ratOr(size{market}, 0) + amount;
    squares{market} := ratOr(squares{market}, 0) + amount * amount;
  }
  var index: [String * Rat] := [];
  for ((market, s) : size) { index := index ++ [(market, ratOr(squares{market}, 0) / (s * s))]; }
  return index;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn herfindahl(amounts: [Rat]) -> Rat {
  var size := sum(amounts);
  return dot(amounts, amounts) / (size * size);
}
fn concentration(sales: [(String * Int) * Rat]) -> [String * Rat] {
  var markets := group(map(((market, firm), amount) => (market, amount), reduceByKey(add, 0, sales)));
  return map((market, amounts) => (market, herfindahl(amounts)), markets);
}
