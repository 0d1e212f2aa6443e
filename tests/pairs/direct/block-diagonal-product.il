// Multiplies a block-diagonal matrix, stored as its square blocks of one size, by a vector.
fn blockProduct(blocks: [[[Rat]]], x: [Rat], size: Int) -> [Rat]
  requires (size >= 1 && length x == size * length blocks
            && all(block => length block == size && all(row => length row == size, block), blocks)) {
  var y: [Rat] := [];
  var offset := 0;
  for (block : blocks) {
    for (row : block) {
      var s: Rat := 0;
      for (j : range(0, size)) { s := s + row[j] * x[offset + j]; }
      y := y ++ [s];
    }
    offset := offset + size;
  }
  return y;
}
---
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn blockProduct(blocks: [[[Rat]]], x: [Rat], size: Int) -> [Rat] {
  var slices := map(k => map(j => x[k * size + j], range(0, size)), range(0, length blocks));
  return flatMap((block, slice) => map(row => dot(row, slice), block), zip(blocks, slices));
}
