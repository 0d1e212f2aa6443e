// Index of the first largest sample.
fn peak(xs: [Rat]) -> Int requires (length(xs) > 0) {
  var best := 0;
  for (i : range(1, length(xs))) {
    if (xs[i] > xs[best]) { best := i; }
  }
  return best;
}
---
fn better(a: Int * Rat, b: Int * Rat) -> Int * Rat { return if snd b > snd a then b else a; }
fn peak(xs: [Rat]) -> Int {
  return fst fold(better, (0, xs[0]), zip(range(0, length(xs)), xs));
}
