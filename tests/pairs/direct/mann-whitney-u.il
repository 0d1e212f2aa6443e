// The Mann-Whitney U statistic, with ties counting one half.
fn uStatistic(xs: [Rat], ys: [Rat]) -> Rat {
  var u: Rat := 0;
  for (x : xs) {
    for (y : ys) {
      if (x > y) { u := u + 1; } else if (x == y) { u := u + 0.5; }
    }
  }
  return u;
}
---
fn uStatistic(xs: [Rat], ys: [Rat]) -> Rat {
  var pairs := flatMap((x: Rat) => map((y: Rat) => (x, y), ys), xs);
  return length(filter((x, y) => x > y, pairs)) + length(filter((x, y) => x == y, pairs)) / 2;
}
