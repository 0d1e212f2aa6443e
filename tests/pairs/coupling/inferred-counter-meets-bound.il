// Smooths a series, stopping on `<` and on `!=`, and divides by the count.
fn smooth(xs: [Rat], alpha: Rat) -> Rat {
  var s: Rat := 0;
  var i := 0;
  while (i < length(xs)) {
    s := alpha * s + xs[i];
    i := i + 1;
  }
  return s / i;
}
---
fn smooth(xs: [Rat], alpha: Rat) -> Rat {
  var s: Rat := 0;
  var i := 0;
  while (i != length(xs)) {
    s := alpha * s + xs[i];
    i := i + 1;
  }
  return s / length(xs);
}
