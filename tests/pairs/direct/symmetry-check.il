// Tests whether a square matrix is symmetric.
fn symmetric(a: [[Rat]]) -> Bool requires (all((r: [Rat]) => length(r) == length(a), a)) {
  var ok := true;
  for (i : range(0, length(a))) {
    for (j : range(0, i)) {
      if (a[i][j] != a[j][i]) { ok := false; }
    }
  }
  return ok;
}
---
fn symmetric(a: [[Rat]]) -> Bool {
  var below := flatMap((i: Int) => map((j: Int) => (i, j), range(0, i)), range(0, length(a)));
  return all((i, j) => a[i][j] == a[j][i], below);
}
