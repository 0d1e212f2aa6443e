// Entropy of the empirical distribution of symbols.
extern fn log2(x: Rat) -> Rat;
fn entropy(symbols: [String]) -> Rat {
  var counts: [String * Int] := [];
  var n := 0;
  for (s : symbols) {
    n := n + 1;
    match counts{s} with
    | none: () => { counts{s} := 1; }
    | c: Int => { counts{s} := c + 1; }
    end
  }
  var h: Rat := 0;
  for ((s, c) : counts) { h := h - c / n * log2(c / n); }
  return h;
}
---
extern fn log2(x: Rat) -> Rat;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn entropy(symbols: [String]) -> Rat {
  var counts := reduceByKey(plus, 0, map((s: String) => (s, 1), symbols));
  var ps := map((s, c) => c / length(symbols), counts);
  return -sum(map((p: Rat) => p * log2(p), ps));
}
