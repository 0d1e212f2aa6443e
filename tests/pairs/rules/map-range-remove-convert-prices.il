// Converts the prices of each foreign shop to the home currency.
extern fn rate(currency: String) -> Rat;
fn convert(shops: [Bool * [String * Rat]]) -> [Rat] {
  var out: [Rat] := [];
  for ((foreign, prices) : shops) {
    if (foreign) {
      out := out ++ map((i: Int) => rate(fst prices[i]) * snd prices[i], range(0, length(prices)));
    } else {
      out := out ++ map((c, x) => x, prices);
    }
  }
  return out;
}
---
by map-range-remove;
extern fn rate(currency: String) -> Rat;
fn convert(shops: [Bool * [String * Rat]]) -> [Rat] {
  var out: [Rat] := [];
  for ((foreign, prices) : shops) {
    if (foreign) {
      out := out ++ map((p: String * Rat) => rate(fst p) * snd p, prices);
    } else {
      out := out ++ map((c, x) => x, prices);
    }
  }
  return out;
}
