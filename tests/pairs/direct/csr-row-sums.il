// Row sums of a matrix in compressed sparse row form.
fn rowSums(offsets: [Int], values: [Rat]) -> [Rat] requires (length(offsets) > 0) {
  var out: [Rat] := replicate(length(offsets) - 1, 0);
  for (r : range(0, length(offsets) - 1)) {
    var p := offsets[r];
    while (p < offsets[r + 1]) {
      out[r] := out[r] + values[p];
      p := p + 1;
    }
  }
  return out;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn rowSums(offsets: [Int], values: [Rat]) -> [Rat] {
  var spans := map((r: Int) => (offsets[r], offsets[r + 1]), range(0, length(offsets) - 1));
  return map((lo, hi) => sum(map((p: Int) => values[p], range(lo, hi))), spans);
}
