// Compresses a dense matrix into row pointers, column indices and values.
fn toCsr(a: [[Rat]]) -> [Int] * ([Int] * [Rat]) {
  var pointers := [0];
  var columns: [Int] := [];
  var values: [Rat] := [];
  for (row : a) {
    for (j : range(0, length row)) {
      if (row[j] != 0) {
        columns := columns ++ [j];
        values := values ++ [row[j]];
      }
    }
    pointers := pointers ++ [length values];
  }
  return (pointers, (columns, values));
}
---
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn prefixSums(xs: [Int]) -> [Int] { return fold((sums: [Int]) (x: Int) => sums ++ [sums[length sums - 1] + x], [0], xs); }
fn toCsr(a: [[Rat]]) -> [Int] * ([Int] * [Rat]) {
  var sparse := map(row => filter((j, v) => v != 0, indexed(row)), a);
  var entries := concat(sparse);
  return (prefixSums(map(row => length row, sparse)), (map((j, v) => j, entries), map((j, v) => v, entries)));
}
