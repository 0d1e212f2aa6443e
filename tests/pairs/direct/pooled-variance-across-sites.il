// The pooled within-site variance of measurements tagged with their site.
fn pooledVariance(samples: [String * Rat]) -> Rat {
  var moments: [String * (Int * (Rat * Rat))] := [];
  for ((site, x) : samples) {
    match moments{site} with
    | none: () => { moments{site} := (1, (x, x * x)); }
    | m: Int * (Rat * Rat) => { moments{site} := (fst m + 1, (fst snd m + x, snd snd m + x * x)); }
    end
  }
  var within: Rat := 0;
  var freedom := 0;
  for ((site, (n, (s, q))) : moments) {
    within := within + q - s * s / n;
    freedom := freedom + n - 1;
  }
  return within / freedom;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn scatter(xs: [Rat]) -> Rat { return sum(map(x => x * x, xs)) - sum(xs) * sum(xs) / length xs; }
fn pooledVariance(samples: [String * Rat]) -> Rat {
  var sites := map((site, xs) => xs, group(samples));
  return sum(map(scatter, sites)) / total(map(xs => length xs - 1, sites));
}
