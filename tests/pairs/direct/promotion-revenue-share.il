// The percentage of the revenue of a period that comes from promoted parts.
fn promoShare(sales: [(Int * Int) * (Rat * Rat)], parts: [Int * Bool], from: Int, to: Int) -> Rat {
  var promo: Rat := 0;
  var whole: Rat := 0;
  for (((part, day), (price, discount)) : sales) {
    match parts{part} with
    | none: () => { }
    | promoted: Bool => {
        if (from <= day && day < to) {
          var net := price * (1 - discount);
          whole := whole + net;
          if (promoted) { promo := promo + net; }
        }
      }
    end
  }
  return 100 * promo / whole;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn probe(parts: [Int * Bool], part: Int, net: Rat) -> [Bool * Rat] {
  match parts{part} with
  | none: () => { return []; }
  | promoted: Bool => { return [(promoted, net)]; }
  end
}
fn promoShare(sales: [(Int * Int) * (Rat * Rat)], parts: [Int * Bool], from: Int, to: Int) -> Rat {
  var period := filter(((part, day), money) => from <= day && day < to, sales);
  var joined := flatMap(((part, day), (price, discount)) => probe(parts, part, price * (1 - discount)), period);
  var promo := sum(map((promoted, net) => if promoted then net else 0, joined));
  return 100 * promo / sum(map((promoted, net) => net, joined));
}
