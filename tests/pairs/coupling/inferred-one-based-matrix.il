// Lists the non-zero cells of a matrix, with indices from zero and from one.
fn cells(m: [[Rat]]) -> [Int * Int] {
  var out: [Int * Int] := [];
  var i := 0;
  while (i < length(m)) {
    var j := 0;
    while (j < length(m[i])) {
      if (m[i][j] != 0) { out := out ++ [(i + 1, j + 1)]; }
      j := j + 1;
    }
    i := i + 1;
  }
  return out;
}
---
fn cells(m: [[Rat]]) -> [Int * Int] {
  var out: [Int * Int] := [];
  var row := 1;
  while (row <= length(m)) {
    var col := 1;
    while (col <= length(m[row - 1])) {
      if (m[row - 1][col - 1] != 0) { out := out ++ [(row, col)]; }
      col := col + 1;
    }
    row := row + 1;
  }
  return out;
}
