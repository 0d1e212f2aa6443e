// Some steps of the conjugate gradient method from the zero vector.
fn cg(a: [[Rat]], b: [Rat], steps: Int) -> [Rat]
  requires (length(a) == length(b) && all((row: [Rat]) => length(row) == length(b), a)) {
  var n := length(b);
  var x: [Rat] := replicate(n, 0);
  var r := b;
  var p := b;
  for (k : range(0, steps)) {
    var ap: [Rat] := replicate(n, 0);
    for (i : range(0, n)) {
      for (j : range(0, n)) { ap[i] := ap[i] + a[i][j] * p[j]; }
    }
    var rr: Rat := 0;
    var pap: Rat := 0;
    for (i : range(0, n)) { rr := rr + r[i] * r[i]; pap := pap + p[i] * ap[i]; }
    var alpha := rr / pap;
    for (i : range(0, n)) { x[i] := x[i] + alpha * p[i]; r[i] := r[i] - alpha * ap[i]; }
    var next: Rat := 0;
    for (i : range(0, n)) { next := next + r[i] * r[i]; }
    for (i : range(0, n)) { p[i] := r[i] + next / rr * p[i]; }
  }
  return x;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn addScaled(u: [Rat], c: Rat, v: [Rat]) -> [Rat] { return map((s, t) => s + c * t, zip(u, v)); }
fn cg(a: [[Rat]], b: [Rat], steps: Int) -> [Rat] {
  var x: [Rat] := replicate(length(b), 0);
  var r := b;
  var p := b;
  for (k : range(0, steps)) {
    var ap := map((row: [Rat]) => dot(row, p), a);
    var rr := dot(r, r);
    var alpha := rr / dot(p, ap);
    x := addScaled(x, alpha, p);
    r := addScaled(r, -alpha, ap);
    p := addScaled(r, dot(r, r) / rr, p);
  }
  return x;
}
