// One momentum step: new weights and new velocity.
fn momentum(w: [Rat], vel: [Rat], grad: [Rat], beta: Rat, rate: Rat) -> [Rat] * [Rat]
  requires (length(vel) == length(w) && length(grad) == length(w)) {
  for (i : range(0, length(w))) {
    vel[i] := beta * vel[i] + grad[i];
    w[i] := w[i] - rate * vel[i];
  }
  return (w, vel);
}
---
fn momentum(w: [Rat], vel: [Rat], grad: [Rat], beta: Rat, rate: Rat) -> [Rat] * [Rat] {
  var v := map((old, g) => beta * old + g, zip(vel, grad));
  return (map((wi, vi) => wi - rate * vi, zip(w, v)), v);
}
