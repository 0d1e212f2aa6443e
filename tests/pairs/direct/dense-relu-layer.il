// Forward pass of a dense layer with ReLU over a batch.
fn forward(batch: [[Rat]], w: [[Rat]], bias: [Rat]) -> [[Rat]]
  requires (length(w) == length(bias) && all((x: [Rat]) => all((r: [Rat]) => length(r) == length(x), w), batch)) {
  var out: [[Rat]] := [];
  for (x : batch) {
    var h := bias;
    for (o : range(0, length(w))) {
      for (j : range(0, length(x))) { h[o] := h[o] + w[o][j] * x[j]; }
      if (h[o] < 0) { h[o] := 0; }
    }
    out := out ++ [h];
  }
  return out;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn relu(z: Rat) -> Rat { return max(z, 0.); }
fn forward(batch: [[Rat]], w: [[Rat]], bias: [Rat]) -> [[Rat]] {
  return map((x: [Rat]) => map((row, b) => relu(dot(row, x) + b), zip(w, bias)), batch);
}
