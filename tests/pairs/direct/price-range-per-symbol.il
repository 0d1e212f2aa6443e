// Lowest and highest traded price of each symbol.
fn ranges(trades: [String * Rat]) -> [String * (Rat * Rat)] {
  var m: [String * (Rat * Rat)] := [];
  for ((sym, p) : trades) {
    match m{sym} with
    | none: () => { m{sym} := (p, p); }
    | r: Rat * Rat => { m{sym} := (min(fst r, p), max(snd r, p)); }
    end
  }
  return m;
}
---
fn ranges(trades: [String * Rat]) -> [String * (Rat * Rat)] {
  return map((sym, ps) => (sym, (fold(min, ps[0], ps), fold(max, ps[0], ps))), group(trades));
}
