// Applies a list of plane rotations ((i, j), (c, s)) to the columns of a tall matrix.
fn rotate(a: [[Rat]], rotations: [(Int * Int) * (Rat * Rat)], width: Int) -> [[Rat]]
  requires (all(row => length row == width, a)
            && all(((i, j), cs) => 0 <= i && i < width && 0 <= j && j < width && i != j, rotations)) {
  for (((i, j), (c, s)) : rotations) {
    for (r : range(0, length a)) {
      var p := a[r][i];
      var q := a[r][j];
      a[r][i] := c * p - s * q;
      a[r][j] := s * p + c * q;
    }
  }
  return a;
}
---
fn turn(row: [Rat], i: Int, j: Int, c: Rat, s: Rat) -> [Rat] {
  return write(write(row, i, c * row[i] - s * row[j]), j, s * row[i] + c * row[j]);
}
fn rotate(a: [[Rat]], rotations: [(Int * Int) * (Rat * Rat)], width: Int) -> [[Rat]] {
  for (((i, j), (c, s)) : rotations) { a := map(row => turn(row, i, j, c, s), a); }
  return a;
}
