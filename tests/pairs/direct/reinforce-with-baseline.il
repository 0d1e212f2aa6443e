// One REINFORCE step from episodes of (score, reward) steps, with the mean discounted return as baseline.
fn reinforce(episodes: [[Rat * Rat]], theta: Rat, gamma: Rat, rate: Rat) -> Rat {
  var returns: [Rat] := [];
  var baseline: Rat := 0;
  for (episode : episodes) {
    var g: Rat := 0;
    var discount: Rat := 1;
    for ((score, reward) : episode) {
      g := g + discount * reward;
      discount := discount * gamma;
    }
    returns := returns ++ [g];
    baseline := baseline + g / length episodes;
  }
  var gradient: Rat := 0;
  for (e : range(0, length episodes)) {
    for ((score, reward) : episodes[e]) { gradient := gradient + score * (returns[e] - baseline); }
  }
  return theta + rate * gradient / length episodes;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn discounted(rewards: [Rat], gamma: Rat) -> Rat {
  return fst fold((s: Rat * Rat) (r: Rat) => (fst s + snd s * r, snd s * gamma), (0, 1), rewards);
}
fn reinforce(episodes: [[Rat * Rat]], theta: Rat, gamma: Rat, rate: Rat) -> Rat {
  var returns := map(episode => discounted(map((score, reward) => reward, episode), gamma), episodes);
  var scores := map(episode => sum(map((score, reward) => score, episode)), episodes);
  var baseline := sum(returns) / length episodes;
  return theta + rate * dot(scores, map(g => g - baseline, returns)) / length episodes;
}
