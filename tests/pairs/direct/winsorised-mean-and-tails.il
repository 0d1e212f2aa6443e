// The mean after clamping to given limits, with the number of values clamped at each end.
fn winsorise(xs: [Rat], lo: Rat, hi: Rat) -> Rat * (Int * Int) requires (lo <= hi) {
  var acc: Rat := 0;
  var raised := 0;
  var lowered := 0;
  for (x : xs) {
    if (x < lo) {
      acc := acc + lo;
      raised := raised + 1;
    } else if (x > hi) {
      acc := acc + hi;
      lowered := lowered + 1;
    } else {
      acc := acc + x;
    }
  }
  return (acc / length xs, (raised, lowered));
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn winsorise(xs: [Rat], lo: Rat, hi: Rat) -> Rat * (Int * Int) {
  var clamped := map(x => min(max(x, lo), hi), xs);
  return (sum(clamped) / length xs, (length(filter(x => x < lo, xs)), length(filter(x => x > hi, xs))));
}
