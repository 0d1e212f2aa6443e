// Rounds of gradient boosting with a fixed split: each side moves by its mean residual.
fn boost(left: [Bool], ys: [Rat], rate: Rat, rounds: Int) -> [Rat] requires (length(left) == length(ys)) {
  var n := length(ys);
  var pred: [Rat] := replicate(n, 0);
  for (r : range(0, rounds)) {
    var sl: Rat := 0;
    var sr: Rat := 0;
    var nl := 0;
    var nr := 0;
    for (i : range(0, n)) {
      if (left[i]) { sl := sl + ys[i] - pred[i]; nl := nl + 1; } else { sr := sr + ys[i] - pred[i]; nr := nr + 1; }
    }
    for (i : range(0, n)) {
      if (left[i]) { pred[i] := pred[i] + rate * (sl / nl); } else { pred[i] := pred[i] + rate * (sr / nr); }
    }
  }
  return pred;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn leafValue(residuals: [Bool * Rat], side: Bool) -> Rat {
  var own := map((s, e) => e, filter((s, e) => s == side, residuals));
  return sum(own) / length(own);
}
fn boost(left: [Bool], ys: [Rat], rate: Rat, rounds: Int) -> [Rat] {
  var pred: [Rat] := replicate(length(ys), 0);
  for (r : range(0, rounds)) {
    var residuals := zip(left, map((y, p) => y - p, zip(ys, pred)));
    var l := leafValue(residuals, true);
    var h := leafValue(residuals, false);
    pred := map((s, p) => p + rate * (if s then l else h), zip(left, pred));
  }
  return pred;
}
