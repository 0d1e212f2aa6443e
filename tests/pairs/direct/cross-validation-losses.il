// Held-out squared error of the mean predictor on each of k folds.
fn crossValidate(ys: [Rat], k: Int) -> [Rat] requires (k >= 2) {
  var losses: [Rat] := [];
  for (f : range(0, k)) {
    var s: Rat := 0;
    var n := 0;
    for (i : range(0, length(ys))) { if (i % k != f) { s := s + ys[i]; n := n + 1; } }
    var loss: Rat := 0;
    for (i : range(0, length(ys))) { if (i % k == f) { loss := loss + (ys[i] - s / n) * (ys[i] - s / n); } }
    losses := losses ++ [loss];
  }
  return losses;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn foldLoss(tagged: [Int * Rat], f: Int) -> Rat {
  var train := map((g, y) => y, filter((g, y) => g != f, tagged));
  var model := sum(train) / length(train);
  return sum(map((g, y) => (y - model) * (y - model), filter((g, y) => g == f, tagged)));
}
fn crossValidate(ys: [Rat], k: Int) -> [Rat] {
  var tagged := map((i, y) => (i % k, y), zip(range(0, length(ys)), ys));
  return map((f: Int) => foldLoss(tagged, f), range(0, k));
}
