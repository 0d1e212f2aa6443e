// Kendall's rank correlation, from concordant and discordant pairs.
fn tau(xs: [Rat], ys: [Rat]) -> Rat requires (length(xs) == length(ys)) {
  var n := length(xs);
  var concordant := 0;
  var discordant := 0;
  for (i : range(0, n)) {
    for (j : range(i + 1, n)) {
      var s := (xs[i] - xs[j]) * (ys[i] - ys[j]);
      if (s > 0) { concordant := concordant + 1; } else if (s < 0) { discordant := discordant + 1; }
    }
  }
  return 2 * (concordant - discordant) / (n * (n - 1));
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn sign(x: Rat) -> Int {
  return if x > 0 then 1 else if x < 0 then -1 else 0;
}
fn tau(xs: [Rat], ys: [Rat]) -> Rat {
  var n := length(xs);
  var points := zip(xs, ys);
  var pairs := flatMap((i: Int) => map((j: Int) => (points[i], points[j]), range(i + 1, n)), range(0, n));
  var score := total(map(((x1, y1), (x2, y2)) => sign((x1 - x2) * (y1 - y2)), pairs));
  return 2 * score / (n * (n - 1));
}
