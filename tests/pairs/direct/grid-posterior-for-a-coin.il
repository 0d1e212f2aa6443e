// The posterior over a grid of (bias, prior) after some coin flips, and its mean.
fn posterior(grid: [Rat * Rat], flips: [Bool]) -> [Rat] * Rat {
  var weight: [Rat] := [];
  var evidence: Rat := 0;
  for ((bias, prior) : grid) {
    var w := prior;
    for (heads : flips) {
      if (heads) { w := w * bias; } else { w := w * (1 - bias); }
    }
    weight := weight ++ [w];
    evidence := evidence + w;
  }
  var mean: Rat := 0;
  for (i : range(0, length grid)) {
    weight[i] := weight[i] / evidence;
    mean := mean + weight[i] * fst grid[i];
  }
  return (weight, mean);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn likelihood(bias: Rat, flips: [Bool]) -> Rat {
  return fold((a: Rat) (b: Rat) => a * b, 1, map(heads => if heads then bias else 1 - bias, flips));
}
fn posterior(grid: [Rat * Rat], flips: [Bool]) -> [Rat] * Rat {
  var joint := map((bias, prior) => prior * likelihood(bias, flips), grid);
  var evidence := sum(joint);
  var weight := map(w => w / evidence, joint);
  return (weight, dot(weight, map((bias, prior) => bias, grid)));
}
