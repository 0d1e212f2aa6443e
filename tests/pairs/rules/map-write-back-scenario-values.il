// The value of each position of a portfolio under each scenario of overrides.
fn scenarios(book: [Rat * Int], overrides: [[Int * (Rat * Int)]]) -> [[Rat]] {
  var out: [[Rat]] := [];
  for (changes : overrides) {
    var values := map((price, units) => price * units, book);
    for ((i, v) : map((i, (price, units)) => (i, price * units), changes)) { values[i] := v; }
    out := out ++ [values];
  }
  return out;
}
---
by map-write-back;
fn scenarios(book: [Rat * Int], overrides: [[Int * (Rat * Int)]]) -> [[Rat]] {
  var out: [[Rat]] := [];
  for (changes : overrides) {
    var changed := book;
    for ((i, p) : changes) { changed[i] := p; }
    var values := map((price, units) => price * units, changed);
    out := out ++ [values];
  }
  return out;
}
