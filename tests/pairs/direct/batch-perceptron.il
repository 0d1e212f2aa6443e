// Epochs of the batch perceptron on one feature with a bias.
fn perceptron(data: [Rat * Int], epochs: Int) -> Rat * Rat {
  var w: Rat := 0;
  var b: Rat := 0;
  for (e : range(0, epochs)) {
    var dw: Rat := 0;
    var db := 0;
    for ((x, y) : data) {
      if (y * (w * x + b) <= 0) {
        dw := dw + y * x;
        db := db + y;
      }
    }
    w := w + dw;
    b := b + db;
  }
  return (w, b);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn perceptron(data: [Rat * Int], epochs: Int) -> Rat * Rat {
  var w: Rat := 0;
  var b: Rat := 0;
  for (e : range(0, epochs)) {
    var wrong := filter((x, y) => y * (w * x + b) <= 0, data);
    w := w + sum(map((x, y) => y * x, wrong));
    b := b + total(map((x, y) => y, wrong));
  }
  return (w, b);
}
