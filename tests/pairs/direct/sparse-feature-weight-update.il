// Applies a mini-batch of sparse gradients to a dense weight vector.
fn apply(w: [Rat], batch: [Rat * [Int * Rat]], rate: Rat) -> [Rat]
  requires (all((err, fs) => all((j, x) => 0 <= j && j < length(w), fs), batch)) {
  for ((err, features) : batch) {
    for ((j, x) : features) { w[j] := w[j] - rate * err * x; }
  }
  return w;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn apply(w: [Rat], batch: [Rat * [Int * Rat]], rate: Rat) -> [Rat] {
  var grad := reduceByKey(add, 0, flatMap((err, features) => map((j, x) => (j, err * x), features), batch));
  for ((j, g) : grad) { w[j] := w[j] - rate * g; }
  return w;
}
