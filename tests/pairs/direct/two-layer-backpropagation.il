// One gradient step of a network with one input, a ReLU hidden layer of (in, out) weights and squared loss.
fn backprop(units: [Rat * Rat], batch: [Rat * Rat], rate: Rat) -> [Rat * Rat] {
  var h := length units;
  var gradIn: [Rat] := replicate(h, 0);
  var gradOut: [Rat] := replicate(h, 0);
  for ((x, y) : batch) {
    var hidden: [Rat] := replicate(h, 0);
    var prediction: Rat := 0;
    for (k : range(0, h)) {
      hidden[k] := max(0, fst units[k] * x);
      prediction := prediction + snd units[k] * hidden[k];
    }
    for (k : range(0, h)) {
      gradOut[k] := gradOut[k] + (prediction - y) * hidden[k];
      if (hidden[k] > 0) { gradIn[k] := gradIn[k] + (prediction - y) * snd units[k] * x; }
    }
  }
  for (k : range(0, h)) { units[k] := (fst units[k] - rate * gradIn[k], snd units[k] - rate * gradOut[k]); }
  return units;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn addPairs(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn gradient(units: [Rat * Rat], x: Rat, y: Rat) -> [Rat * Rat] {
  var err := sum(map((a, b) => b * max(0, a * x), units)) - y;
  return map((a, b) => (if a * x > 0 then err * b * x else 0., err * max(0, a * x)), units);
}
fn accumulate(g: [Rat * Rat], h: [Rat * Rat]) -> [Rat * Rat] { return map((p, q) => addPairs(p, q), zip(g, h)); }
fn backprop(units: [Rat * Rat], batch: [Rat * Rat], rate: Rat) -> [Rat * Rat] {
  var g := fold(accumulate, replicate(length units, (0., 0.)), map((x, y) => gradient(units, x, y), batch));
  return map(((a, b), (da, db)) => (a - rate * da, b - rate * db), zip(units, g));
}
