// Turns logits into probabilities.
extern fn exp(x: Rat) -> Rat;
fn softmax(logits: [Rat]) -> [Rat] {
  var out: [Rat] := [];
  var z: Rat := 0;
  for (l : logits) {
    var e := exp(l);
    out := out ++ [e];
    z := z + e;
  }
  for (i : range(0, length(out))) { out[i] := out[i] / z; }
  return out;
}
---
extern fn exp(x: Rat) -> Rat;
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn softmax(logits: [Rat]) -> [Rat] {
  var es := map(exp, logits);
  var z := fold(add, 0, es);
  return map((e: Rat) => e / z, es);
}
