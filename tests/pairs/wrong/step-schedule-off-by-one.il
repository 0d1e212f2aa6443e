// Gradient descent on a mean with a falling step size. Bug: the port counts its rounds from 1 in the schedule.
fn locate(xs: [Rat], rate: Rat, rounds: Int) -> Rat {
  var m: Rat := 0;
  var t := 0;
  while (t < rounds) {
    var grad: Rat := 0;
    for (x : xs) { grad := grad + (m - x); }
    m := m - rate / (1 + div(t, 3)) * grad / length(xs);
    t := t + 1;
  }
  return m;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn locate(xs: [Rat], rate: Rat, rounds: Int) -> Rat {
  var m: Rat := 0;
  for (t : range(1, rounds + 1)) {
    var grad := sum(map((x: Rat) => m - x, xs)) / length(xs);
    m := m - rate / (1 + div(t, 3)) * grad;
  }
  return m;
}
