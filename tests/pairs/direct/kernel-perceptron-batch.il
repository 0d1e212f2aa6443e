// Batch rounds of a perceptron with a quadratic kernel: every misclassified example gains weight.
fn kernelPerceptron(data: [Rat * Bool], rounds: Int) -> [Int] {
  var n := length data;
  var alpha := replicate(n, 0);
  for (r : range(0, rounds)) {
    var next := alpha;
    for (i : range(0, n)) {
      var score: Rat := 0;
      for (j : range(0, n)) {
        var k := (1 + fst data[i] * fst data[j]) * (1 + fst data[i] * fst data[j]);
        if (snd data[j]) { score := score + alpha[j] * k; } else { score := score - alpha[j] * k; }
      }
      if ((score > 0) != snd data[i]) { next[i] := next[i] + 1; }
    }
    alpha := next;
  }
  return alpha;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn kernel(x: Rat, z: Rat) -> Rat { return (1 + x * z) * (1 + x * z); }
fn kernelPerceptron(data: [Rat * Bool], rounds: Int) -> [Int] {
  var alpha := map(example => 0, data);
  for (r : range(0, rounds)) {
    var support := map(((x, y), a) => (x, if y then a else -a), filter((example, a) => a != 0, zip(data, alpha)));
    alpha := map(((x, y), a) => if (sum(map((z, c) => c * kernel(x, z), support)) > 0) == y then a else a + 1, zip(data, alpha));
  }
  return alpha;
}
