// The diagonal and off-diagonal entries from some steps of the Lanczos iteration.
extern fn sqrt(x: Rat) -> Rat;
fn lanczos(a: [[Rat]], v: [Rat], steps: Int) -> [Rat * Rat]
  requires (length a == length v && all(row => length row == length v, a)) {
  var n := length v;
  var before: [Rat] := replicate(n, 0);
  var beta: Rat := 0;
  var out: [Rat * Rat] := [];
  for (s : range(0, steps)) {
    var w: [Rat] := replicate(n, 0);
    var alpha: Rat := 0;
    for (i : range(0, n)) {
      for (j : range(0, n)) { w[i] := w[i] + a[i][j] * v[j]; }
      alpha := alpha + w[i] * v[i];
    }
    var norm: Rat := 0;
    for (i : range(0, n)) {
      w[i] := w[i] - alpha * v[i] - beta * before[i];
      norm := norm + w[i] * w[i];
    }
    beta := sqrt(norm);
    before := v;
    for (i : range(0, n)) { v[i] := w[i] / beta; }
    out := out ++ [(alpha, beta)];
  }
  return out;
}
---
extern fn sqrt(x: Rat) -> Rat;
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn minus(u: [Rat], c: Rat, v: [Rat]) -> [Rat] { return map((p, q) => p - c * q, zip(u, v)); }
fn lanczos(a: [[Rat]], v: [Rat], steps: Int) -> [Rat * Rat] {
  var before := map(x => 0., v);
  var beta: Rat := 0;
  var out: [Rat * Rat] := [];
  for (s : range(0, steps)) {
    var av := map(row => dot(row, v), a);
    var alpha := dot(av, v);
    var w := minus(minus(av, alpha, v), beta, before);
    beta := sqrt(dot(w, w));
    before := v;
    v := map(x => x / beta, w);
    out := out ++ [(alpha, beta)];
  }
  return out;
}
