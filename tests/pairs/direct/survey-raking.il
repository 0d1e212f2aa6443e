// Rakes respondent weights to known totals for age band and then region, for some rounds.
fn rake(people: [Int * Int], ageTarget: [Rat], regionTarget: [Rat], rounds: Int) -> [Rat]
  requires (all((a, r) => 0 <= a && a < length ageTarget && 0 <= r && r < length regionTarget, people)) {
  var n := length people;
  var w: [Rat] := replicate(n, 1);
  for (round : range(0, rounds)) {
    var byAge: [Rat] := replicate(length ageTarget, 0);
    for (i : range(0, n)) { byAge[fst people[i]] := byAge[fst people[i]] + w[i]; }
    for (i : range(0, n)) { w[i] := w[i] * ageTarget[fst people[i]] / byAge[fst people[i]]; }
    var byRegion: [Rat] := replicate(length regionTarget, 0);
    for (i : range(0, n)) { byRegion[snd people[i]] := byRegion[snd people[i]] + w[i]; }
    for (i : range(0, n)) { w[i] := w[i] * regionTarget[snd people[i]] / byRegion[snd people[i]]; }
  }
  return w;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn adjust(w: [Rat], category: [Int], target: [Rat]) -> [Rat] {
  var keyed := zip(category, w);
  var margins := reduceByKey(add, 0, keyed);
  return map((c, x) => x * target[c] / ratOr(margins{c}, 0), keyed);
}
fn rake(people: [Int * Int], ageTarget: [Rat], regionTarget: [Rat], rounds: Int) -> [Rat] {
  var ages := map((a, r) => a, people);
  var regions := map((a, r) => r, people);
  var w := map(p => 1., people);
  for (round : range(0, rounds)) { w := adjust(adjust(w, ages, ageTarget), regions, regionTarget); }
  return w;
}
