// Halves a step until the squared error of a damped series is small, or the tries run out.
fn backtrack(series: [Rat * Rat], tolerance: Rat, tries: Int) -> Rat * Rat {
  var step: Rat := 1;
  var err := tolerance + 1;
  while (err > tolerance && tries > 0) {
    step := step / 2;
    err := 0;
    for (e : map((x, y) => (step * x - y) * (step * x - y), series)) { err := err + e; }
    tries := tries - 1;
  }
  return (step, err);
}
---
by map-fuse;
fn backtrack(series: [Rat * Rat], tolerance: Rat, tries: Int) -> Rat * Rat {
  var step: Rat := 1;
  var err := tolerance + 1;
  while (err > tolerance && tries > 0) {
    step := step / 2;
    err := 0;
    for (e : map((d: Rat) => d * d, map((x, y) => step * x - y, series))) { err := err + e; }
    tries := tries - 1;
  }
  return (step, err);
}
