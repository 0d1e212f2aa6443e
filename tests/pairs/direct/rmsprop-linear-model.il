// Full-batch RMSProp epochs for least squares with a weight vector.
extern fn sqrt(x: Rat) -> Rat;
fn rmsprop(data: [[Rat] * Rat], w: [Rat], rate: Rat, epochs: Int) -> [Rat]
  requires (all((x, y) => length x == length w, data)) {
  var d := length w;
  var cache: [Rat] := replicate(d, 0);
  for (e : range(0, epochs)) {
    var g: [Rat] := replicate(d, 0);
    for ((x, y) : data) {
      var err := -y;
      for (j : range(0, d)) { err := err + w[j] * x[j]; }
      for (j : range(0, d)) { g[j] := g[j] + err * x[j]; }
    }
    for (j : range(0, d)) {
      cache[j] := 0.9 * cache[j] + 0.1 * g[j] * g[j];
      w[j] := w[j] - rate * g[j] / (sqrt(cache[j]) + 0.001);
    }
  }
  return w;
}
---
extern fn sqrt(x: Rat) -> Rat;
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn scale(c: Rat, v: [Rat]) -> [Rat] { return map(x => c * x, v); }
fn rmsprop(data: [[Rat] * Rat], w: [Rat], rate: Rat, epochs: Int) -> [Rat] {
  var zero: [Rat] := replicate(length w, 0);
  var cache := zero;
  for (e : range(0, epochs)) {
    var g := fold(vadd, zero, map((x, y) => scale(dot(w, x) - y, x), data));
    cache := map((c, gj) => 0.9 * c + 0.1 * gj * gj, zip(cache, g));
    w := map((wj, (gj, c)) => wj - rate * gj / (sqrt(c) + 0.001), zip(w, zip(g, cache)));
  }
  return w;
}
