// Total of the transfers in the home currency, skipping currencies without a rate.
fn converted(transfers: [String * Rat], rates: [String * Rat]) -> Rat {
  var t: Rat := 0;
  for ((currency, amount) : transfers) {
    match rates{currency} with
    | none: () => { }
    | r: Rat => { t := t + amount * r; }
    end
  }
  return t;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn convert(rates: [String * Rat], currency: String, amount: Rat) -> [Rat] {
  match rates{currency} with
  | none: () => { return []; }
  | r: Rat => { return [r * amount]; }
  end
}
fn converted(transfers: [String * Rat], rates: [String * Rat]) -> Rat {
  return fold(add, 0, flatMap((c, a) => convert(rates, c, a), transfers));
}
