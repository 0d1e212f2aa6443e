// Geometric mean of the positive entries.
extern fn log(x: Rat) -> Rat;
extern fn exp(x: Rat) -> Rat;
fn geoMean(xs: [Rat]) -> Rat {
  var s: Rat := 0;
  var n := 0;
  for (x : xs) {
    if (x > 0) { s := s + log(x); n := n + 1; }
  }
  if (n == 0) { return 0; } else { return exp(s / n); }
}
---
extern fn log(x: Rat) -> Rat;
extern fn exp(x: Rat) -> Rat;
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn geoMean(xs: [Rat]) -> Rat {
  var logs := map(log, filter((x: Rat) => x > 0, xs));
  return if length(logs) == 0 then 0 else exp(fold(add, 0, logs) / length(logs));
}
