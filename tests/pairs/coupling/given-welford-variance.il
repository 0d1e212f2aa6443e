// The variance, from power sums and by Welford's update.
fn variance(xs: [Rat]) -> Rat {
  var n := 0;
  var s: Rat := 0;
  var q: Rat := 0;
  for (x : xs) { n := n + 1; s := s + x; q := q + x * x; }
  return (q - s * s / n) / n;
}
---
fn variance(xs: [Rat]) -> Rat {
  var n := 0;
  var mean: Rat := 0;
  var m2: Rat := 0;
  for (x : xs) couple (n >= 0 && prev.s == n * mean && prev.q == m2 + n * mean * mean) {
    n := n + 1;
    var delta := x - mean;
    mean := mean + delta / n;
    m2 := m2 + delta * (x - mean);
  }
  return m2 / n;
}
