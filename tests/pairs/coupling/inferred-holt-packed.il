// Holt's smoothing, with level and trend apart and in a pair.
fn forecast(xs: [Rat], alpha: Rat, beta: Rat) -> Rat {
  var level: Rat := 0;
  var trend: Rat := 0;
  for (x : xs) {
    var old := level;
    level := alpha * x + (1 - alpha) * (level + trend);
    trend := beta * (level - old) + (1 - beta) * trend;
  }
  return level + trend;
}
---
fn forecast(xs: [Rat], alpha: Rat, beta: Rat) -> Rat {
  var state: Rat * Rat := (0, 0);
  for (x : xs) {
    var l := alpha * x + (1 - alpha) * (snd state + fst state);
    state := (beta * (l - snd state) + (1 - beta) * fst state, l);
  }
  return snd state + fst state;
}
