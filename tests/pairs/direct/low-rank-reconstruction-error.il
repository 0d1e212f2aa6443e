// The squared error of a factorisation on the observed entries, plus a penalty on the factors.
fn objective(observed: [(Int * Int) * Rat], left: [[Rat]], right: [[Rat]], lambda: Rat) -> Rat
  requires (all((u: [Rat]) => all((v: [Rat]) => length(u) == length(v), right), left)) {
  var loss: Rat := 0;
  for (((i, j), x) : observed) {
    var u := left[i];
    var v := right[j];
    var guess: Rat := 0;
    for (k : range(0, length(u))) { guess := guess + u[k] * v[k]; }
    loss := loss + (x - guess) * (x - guess);
  }
  var penalty: Rat := 0;
  for (u : left) { for (x : u) { penalty := penalty + x * x; } }
  for (v : right) { for (x : v) { penalty := penalty + x * x; } }
  return loss + lambda * penalty;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn squares(xs: [Rat]) -> Rat {
  return sum(map((x: Rat) => x * x, xs));
}
fn objective(observed: [(Int * Int) * Rat], left: [[Rat]], right: [[Rat]], lambda: Rat) -> Rat {
  var errors := map(((i, j), x) => x - dot(left[i], right[j]), observed);
  var penalty := squares(concat(left)) + squares(concat(right));
  return squares(errors) + lambda * penalty;
}
