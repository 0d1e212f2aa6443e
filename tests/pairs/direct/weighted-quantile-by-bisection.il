// Narrows an interval around a weighted quantile by repeated counting passes.
fn quantile(data: [Rat * Rat], q: Rat, lo: Rat, hi: Rat, passes: Int) -> Rat * Rat {
  var mass: Rat := 0;
  for ((x, w) : data) { mass := mass + w; }
  var pass := 0;
  while (pass < passes) {
    var mid := (lo + hi) / 2;
    var below: Rat := 0;
    for (i : range(0, length(data))) {
      if (fst data[i] <= mid) { below := below + snd data[i]; }
    }
    if (below >= q * mass) { hi := mid; } else { lo := mid; }
    pass := pass + 1;
  }
  return (lo, hi);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn weight(data: [Rat * Rat]) -> Rat { return sum(map((x, w) => w, data)); }
fn quantile(data: [Rat * Rat], q: Rat, lo: Rat, hi: Rat, passes: Int) -> Rat * Rat {
  var wanted := q * weight(data);
  var bounds := (lo, hi);
  for (pass : range(0, passes)) {
    var mid := (fst bounds + snd bounds) / 2;
    var below := weight(filter((x, w) => x <= mid, data));
    bounds := if below >= wanted then (fst bounds, mid) else (mid, snd bounds);
  }
  return bounds;
}
