// Each worker sends the signs of its gradient plus its residual; the model moves by the majority vote.
fn signStep(w: [Rat], gradients: [[Rat]], residuals: [[Rat]], rate: Rat) -> [Rat] * [[Rat]]
  requires (length gradients == length residuals && all(g => length g == length w, gradients ++ residuals)) {
  var votes := replicate(length w, 0);
  for (k : range(0, length gradients)) {
    for (j : range(0, length w)) {
      var corrected := gradients[k][j] + residuals[k][j];
      var s := 0;
      if (corrected > 0) { s := 1; } else if (corrected < 0) { s := -1; }
      votes[j] := votes[j] + s;
      residuals[k][j] := corrected - s;
    }
  }
  for (j : range(0, length w)) {
    if (votes[j] > 0) { w[j] := w[j] - rate; } else if (votes[j] < 0) { w[j] := w[j] + rate; }
  }
  return (w, residuals);
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn sign(x: Rat) -> Rat { return if x > 0 then 1 else if x < 0 then -1 else 0; }
fn signStep(w: [Rat], gradients: [[Rat]], residuals: [[Rat]], rate: Rat) -> [Rat] * [[Rat]] {
  var corrected := map((g, r) => vadd(g, r), zip(gradients, residuals));
  var votes := fold(vadd, replicate(length w, 0), map(c => map(sign, c), corrected));
  return (map((x, v) => x - rate * sign(v), zip(w, votes)), map(c => map(x => x - sign(x), c), corrected));
}
