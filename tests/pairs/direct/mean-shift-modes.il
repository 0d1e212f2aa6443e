// Moves each seed, round after round, to the mean of the points within a bandwidth of it.
fn meanShift(points: [Rat], seeds: [Rat], bandwidth: Rat, rounds: Int) -> [Rat] {
  for (r : range(0, rounds)) {
    for (s : range(0, length seeds)) {
      var mass: Rat := 0;
      var count := 0;
      for (p : points) {
        if (abs(p - seeds[s]) <= bandwidth) {
          mass := mass + p;
          count := count + 1;
        }
      }
      if (count > 0) { seeds[s] := mass / count; }
    }
  }
  return seeds;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn shift(seed: Rat, points: [Rat], bandwidth: Rat) -> Rat {
  var near := filter(p => abs(p - seed) <= bandwidth, points);
  return if length near == 0 then seed else sum(near) / length near;
}
fn meanShift(points: [Rat], seeds: [Rat], bandwidth: Rat, rounds: Int) -> [Rat] {
  var r := 0;
  while (r < rounds) {
    seeds := map(seed => shift(seed, points, bandwidth), seeds);
    r := r + 1;
  }
  return seeds;
}
