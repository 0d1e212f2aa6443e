// Passes activations through a list of scalar layers.
extern fn activate(x: Rat) -> Rat;
fn forward(xs: [Rat], layers: [Rat * Rat]) -> [Rat] * Int {
  var dead := 0;
  for ((gain, bias) : layers) {
    xs := map((z: Rat) => activate(z), map((x: Rat) => gain * x + bias, xs));
    dead := dead + length(filter((x: Rat) => x == 0, xs));
  }
  return (xs, dead);
}
---
by map-fuse;
extern fn activate(x: Rat) -> Rat;
fn forward(xs: [Rat], layers: [Rat * Rat]) -> [Rat] * Int {
  var dead := 0;
  for ((gain, bias) : layers) {
    xs := map((x: Rat) => activate(gain * x + bias), xs);
    dead := dead + length(filter((x: Rat) => x == 0, xs));
  }
  return (xs, dead);
}
