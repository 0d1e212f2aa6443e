// Batch TD(0) sweeps that move each state's value by its mean temporal-difference error.
fn tdZero(steps: [(Int * Int) * Rat], states: Int, gamma: Rat, alpha: Rat, sweeps: Int) -> [Rat]
  requires (all(((s, t), reward) => 0 <= s && s < states && 0 <= t && t < states, steps)) {
  var value: [Rat] := replicate(states, 0);
  for (sweep : range(0, sweeps)) {
    var error: [Rat] := replicate(states, 0);
    var visits := replicate(states, 0);
    for (((s, t), reward) : steps) {
      error[s] := error[s] + reward + gamma * value[t] - value[s];
      visits[s] := visits[s] + 1;
    }
    for (s : range(0, states)) {
      if (visits[s] > 0) { value[s] := value[s] + alpha * error[s] / visits[s]; }
    }
  }
  return value;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn tdZero(steps: [(Int * Int) * Rat], states: Int, gamma: Rat, alpha: Rat, sweeps: Int) -> [Rat] {
  var value: [Rat] := replicate(states, 0);
  for (sweep : range(0, sweeps)) {
    var errors := group(map(((s, t), reward) => (s, reward + gamma * value[t] - value[s]), steps));
    var updates := map((s, es) => (s, value[s] + alpha * sum(es) / length es), errors);
    value := fold((v: [Rat]) (s, x) => write(v, s, x), value, updates);
  }
  return value;
}
