// Boosts the weights of the misclassified examples and renormalises.
fn reweight(weights: [Rat], correct: [Bool]) -> [Rat] requires (length(weights) == length(correct)) {
  var n := length(weights);
  var err: Rat := 0;
  for (i : range(0, n)) { if (!correct[i]) { err := err + weights[i]; } }
  var z: Rat := 0;
  for (i : range(0, n)) {
    if (!correct[i]) { weights[i] := weights[i] * (1 - err) / err; }
    z := z + weights[i];
  }
  for (i : range(0, n)) { weights[i] := weights[i] / z; }
  return weights;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn reweight(weights: [Rat], correct: [Bool]) -> [Rat] {
  var rows := zip(weights, correct);
  var err := sum(map((w, ok) => w, filter((w, ok) => !ok, rows)));
  var raw := map((w, ok) => if ok then w else w * (1 - err) / err, rows);
  var z := sum(raw);
  return map((w: Rat) => w / z, raw);
}
