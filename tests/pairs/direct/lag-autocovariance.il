// Autocovariance of a centred series at a given lag.
fn autocov(xs: [Rat], lag: Int) -> Rat requires (lag >= 0) {
  var s: Rat := 0;
  var t := lag;
  while (t < length(xs)) {
    s := s + xs[t] * xs[t - lag];
    t := t + 1;
  }
  return s / length(xs);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn autocov(xs: [Rat], lag: Int) -> Rat {
  return sum(map((t: Int) => xs[t] * xs[t + lag], range(0, length(xs) - lag))) / length(xs);
}
