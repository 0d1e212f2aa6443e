// The increase of each scraped counter, taking a drop as a restart from zero.
fn increases(series: [String * [Int]]) -> [String * Int] {
  var out: [String * Int] := [];
  for ((metric, samples) : series) {
    if (length samples >= 2) {
      var gained := 0;
      var last := samples[0];
      for (i : range(1, length samples)) {
        if (samples[i] >= last) { gained := gained + samples[i] - last; } else { gained := gained + samples[i]; }
        last := samples[i];
      }
      out := out ++ [(metric, gained)];
    }
  }
  return out;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn windows(xs: [Int]) -> [Int * Int] { return map(i => (xs[i - 1], xs[i]), range(1, length xs)); }
fn increases(series: [String * [Int]]) -> [String * Int] {
  var usable := filter((metric, samples) => length samples >= 2, series);
  return map((metric, samples) => (metric, total(map((a, b) => if b >= a then b - a else b, windows(samples)))), usable);
}
