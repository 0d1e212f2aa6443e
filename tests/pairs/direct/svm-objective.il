// Mean hinge loss plus an L2 penalty.
fn objective(xs: [[Rat]], ys: [Int], w: [Rat], lambda: Rat) -> Rat
  requires (length(xs) == length(ys) && all((x: [Rat]) => length(x) == length(w), xs)) {
  var loss: Rat := 0;
  for (i : range(0, length(xs))) {
    var score: Rat := 0;
    for (j : range(0, length(w))) { score := score + w[j] * xs[i][j]; }
    if (ys[i] * score < 1) { loss := loss + 1 - ys[i] * score; }
  }
  var penalty: Rat := 0;
  for (wj : w) { penalty := penalty + wj * wj; }
  return loss / length(xs) + lambda * penalty;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn objective(xs: [[Rat]], ys: [Int], w: [Rat], lambda: Rat) -> Rat {
  var losses := map((x, y) => max(0., 1 - y * dot(w, x)), zip(xs, ys));
  return sum(losses) / length(xs) + lambda * dot(w, w);
}
