// The Laspeyres and Paasche price indices of a basket of (price, quantity) in two periods.
fn priceIndices(base: [Rat * Rat], now: [Rat * Rat]) -> Rat * Rat requires (length base == length now) {
  var oldAtOld: Rat := 0;
  var oldAtNew: Rat := 0;
  var newAtOld: Rat := 0;
  var newAtNew: Rat := 0;
  for (i : range(0, length base)) {
    oldAtOld := oldAtOld + fst base[i] * snd base[i];
    oldAtNew := oldAtNew + fst now[i] * snd base[i];
    newAtOld := newAtOld + fst base[i] * snd now[i];
    newAtNew := newAtNew + fst now[i] * snd now[i];
  }
  return (100 * oldAtNew / oldAtOld, 100 * newAtNew / newAtOld);
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn priceIndices(base: [Rat * Rat], now: [Rat * Rat]) -> Rat * Rat {
  var p0 := map((p, q) => p, base);
  var q0 := map((p, q) => q, base);
  var p1 := map((p, q) => p, now);
  var q1 := map((p, q) => q, now);
  return (100 * dot(p1, q0) / dot(p0, q0), 100 * dot(p1, q1) / dot(p0, q1));
}
