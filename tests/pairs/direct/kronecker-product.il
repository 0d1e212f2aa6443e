// Kronecker product of two matrices.
fn kron(a: [[Rat]], b: [[Rat]]) -> [[Rat]] {
  var out: [[Rat]] := [];
  for (ra : a) {
    for (rb : b) {
      var row: [Rat] := [];
      for (x : ra) {
        for (y : rb) { row := row ++ [x * y]; }
      }
      out := out ++ [row];
    }
  }
  return out;
}
---
fn kronRow(ra: [Rat], rb: [Rat]) -> [Rat] { return flatMap((x: Rat) => map((y: Rat) => x * y, rb), ra); }
fn kron(a: [[Rat]], b: [[Rat]]) -> [[Rat]] {
  return flatMap((ra: [Rat]) => map((rb: [Rat]) => kronRow(ra, rb), b), a);
}
