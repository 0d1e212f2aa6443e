// Each trade with the last listed quote for its symbol that is not later than the trade.
fn asOf(trades: [String * Int], quotes: [(String * Int) * Rat]) -> [String * Rat] {
  var out: [String * Rat] := [];
  for ((sym, t) : trades) {
    var price: Rat := 0;
    for (((s, qt), p) : quotes) { if (s == sym && qt <= t) { price := p; } }
    out := out ++ [(sym, price)];
  }
  return out;
}
---
fn latest(quotes: [(String * Int) * Rat], sym: String, t: Int) -> Rat {
  var earlier := filter(((s, qt), p) => qt <= t, filter(((s, qt), p) => s == sym, quotes));
  return fold((a: Rat) (b: Rat) => b, 0, map((key, p) => p, earlier));
}
fn asOf(trades: [String * Int], quotes: [(String * Int) * Rat]) -> [String * Rat] {
  return map((sym, t) => (sym, latest(quotes, sym, t)), trades);
}
