// The semivariance of samples along a transect for each distance up to a maximum.
fn variogram(samples: [Int * Rat], maxLag: Int) -> [Rat] {
  var squares: [Rat] := replicate(maxLag + 1, 0);
  var pairs := replicate(maxLag + 1, 0);
  for (i : range(0, length samples)) {
    for (j : range(i + 1, length samples)) {
      var h := abs(fst samples[i] - fst samples[j]);
      if (h <= maxLag) {
        var d := snd samples[i] - snd samples[j];
        squares[h] := squares[h] + d * d;
        pairs[h] := pairs[h] + 1;
      }
    }
  }
  var gamma: [Rat] := [];
  for (h : range(0, maxLag + 1)) { gamma := gamma ++ [squares[h] / (2 * pairs[h])]; }
  return gamma;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn variogram(samples: [Int * Rat], maxLag: Int) -> [Rat] {
  var n := length samples;
  var couples := flatMap(i => map(j => (samples[i], samples[j]), range(i + 1, n)), range(0, n));
  var lagged := map(((s, x), (t, y)) => (abs(s - t), (x - y) * (x - y)), couples);
  var byLag := map((h, ds) => (h, sum(ds) / (2 * length ds)), group(filter((h, d) => h <= maxLag, lagged)));
  return map(h => ratOr(byLag{h}, 0), range(0, maxLag + 1));
}
