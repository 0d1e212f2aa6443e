// The DerSimonian-Laird pooled effect of studies given as (effect, variance).
fn pooledEffect(studies: [Rat * Rat]) -> Rat requires (all((y, v) => v > 0, studies)) {
  var sw: Rat := 0;
  var sw2: Rat := 0;
  var swy: Rat := 0;
  for ((y, v) : studies) {
    sw := sw + 1 / v;
    sw2 := sw2 + (1 / v) * (1 / v);
    swy := swy + y / v;
  }
  var fixed := swy / sw;
  var q: Rat := 0;
  for ((y, v) : studies) { q := q + (y - fixed) * (y - fixed) / v; }
  var tau := (q - (length studies - 1)) / (sw - sw2 / sw);
  if (tau < 0) { tau := 0; }
  var top: Rat := 0;
  var bottom: Rat := 0;
  for ((y, v) : studies) {
    top := top + y / (v + tau);
    bottom := bottom + 1 / (v + tau);
  }
  return top / bottom;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn weightedMean(ys: [Rat], ws: [Rat]) -> Rat { return dot(ys, ws) / sum(ws); }
fn pooledEffect(studies: [Rat * Rat]) -> Rat {
  var ys := map((y, v) => y, studies);
  var ws := map((y, v) => 1 / v, studies);
  var fixed := weightedMean(ys, ws);
  var q := dot(map(y => (y - fixed) * (y - fixed), ys), ws);
  var tau := max(0, (q - (length studies - 1)) / (sum(ws) - dot(ws, ws) / sum(ws)));
  return weightedMean(ys, map((y, v) => 1 / (v + tau), studies));
}
