// Gradient descent, with and without diagnostics that nobody reads.
extern fn gradient(x: Rat) -> Rat;
fn minimise(x: Rat, rate: Rat, steps: Int) -> Rat {
  var trace: [Rat] := [];
  var steepest: Rat := 0;
  var t := 0;
  while (t < steps) {
    var g := gradient(x);
    trace := trace ++ [x];
    steepest := max(steepest, abs(g));
    x := x - rate * g;
    t := t + 1;
  }
  return x;
}
---
extern fn gradient(x: Rat) -> Rat;
fn minimise(x: Rat, rate: Rat, steps: Int) -> Rat {
  var t := 0;
  while (t < steps) {
    x := x - rate * gradient(x);
    t := t + 1;
  }
  return x;
}
