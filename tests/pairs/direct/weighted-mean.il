// Mean of the values under the given weights.
fn weightedMean(values: [Rat], weights: [Rat]) -> Rat requires (length(values) == length(weights)) {
  var num: Rat := 0;
  var den: Rat := 0;
  for (i : range(0, length(values))) {
    num := num + weights[i] * values[i];
    den := den + weights[i];
  }
  return num / den;
}
---
fn addPairs(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn weightedMean(values: [Rat], weights: [Rat]) -> Rat {
  var t := fold(addPairs, (0, 0), map((v, w) => (v * w, w), zip(values, weights)));
  return fst t / snd t;
}
