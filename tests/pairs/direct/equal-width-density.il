// The share of the values in each of some equal bins between the extremes.
fn density(xs: [Int], bins: Int) -> [Rat]
  requires (length(xs) > 0 && bins > 0) {
  var lo := xs[0];
  var hi := xs[0];
  for (x : xs) {
    if (x < lo) { lo := x; }
    if (x > hi) { hi := x; }
  }
  var counts := replicate(bins, 0);
  for (x : xs) {
    var b := div((x - lo) * bins, hi - lo + 1);
    counts[b] := counts[b] + 1;
  }
  var out: [Rat] := [];
  for (c : counts) { out := out ++ [c / length(xs)]; }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn density(xs: [Int], bins: Int) -> [Rat] {
  var lo := fold(min, xs[0], xs);
  var hi := fold(max, xs[0], xs);
  var width := hi - lo + 1;
  var counts := reduceByKey(plus, 0, map((x: Int) => (div((x - lo) * bins, width), 1), xs));
  var out: [Rat] := replicate(bins, 0);
  for ((b, c) : counts) { out[b] := c / length(xs); }
  return out;
}
