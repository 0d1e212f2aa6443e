// Fits a slope by batch gradient descent.
fn slope(points: [Rat * Rat], rate: Rat, steps: Int) -> Rat {
  var w: Rat := 0;
  var t := 0;
  while (t < steps) {
    var grad: Rat := 0;
    for ((x, y) : points) { grad := grad + (w * x - y) * x; }
    w := w - rate * grad / length(points);
    t := t + 1;
  }
  return w;
}
---
by map-extract;
fn slope(points: [Rat * Rat], rate: Rat, steps: Int) -> Rat {
  var w: Rat := 0;
  var t := 0;
  while (t < steps) {
    var grad: Rat := 0;
    for (g : map((x, y) => (w * x - y) * x, points)) { grad := grad + g; }
    w := w - rate * grad / length(points);
    t := t + 1;
  }
  return w;
}
