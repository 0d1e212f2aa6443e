// Drops the values far from the mean, for some rounds.
fn clip(xs: [Rat], kappa: Rat, rounds: Int) -> [Rat] {
  for (r : range(0, rounds)) {
    var s: Rat := 0;
    var q: Rat := 0;
    for (x : xs) { s := s + x; q := q + x * x; }
    var mean := s / length(xs);
    var variance := q / length(xs) - mean * mean;
    var kept: [Rat] := [];
    for (x : xs) {
      if ((x - mean) * (x - mean) <= kappa * kappa * variance) { kept := kept ++ [x]; }
    }
    xs := kept;
  }
  return xs;
}
---
fn moments(xs: [Rat]) -> Rat * Rat {
  var sums := fold((a: Rat * Rat) (b: Rat * Rat) => (fst a + fst b, snd a + snd b), (0, 0), map((x: Rat) => (x, x * x), xs));
  var mean := fst sums / length(xs);
  return (mean, snd sums / length(xs) - mean * mean);
}
fn clip(xs: [Rat], kappa: Rat, rounds: Int) -> [Rat] {
  var data := xs;
  for (r : range(0, rounds)) {
    var m := moments(data);
    var bound := kappa * kappa * snd m;
    data := filter((x: Rat) => (x - fst m) * (x - fst m) <= bound, data);
  }
  return data;
}
