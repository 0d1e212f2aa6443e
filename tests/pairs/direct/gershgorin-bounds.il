// Bounds on the eigenvalues from Gershgorin discs, and the rows that are not diagonally dominant.
fn gershgorin(a: [[Rat]]) -> (Rat * Rat) * [Int]
  requires (length(a) > 0 && all((row: [Rat]) => length(row) == length(a), a)) {
  var lo := a[0][0];
  var hi := a[0][0];
  var weak: [Int] := [];
  for (i : range(0, length(a))) {
    var radius: Rat := 0;
    for (j : range(0, length(a))) {
      if (j != i) { radius := radius + abs(a[i][j]); }
    }
    lo := min(lo, a[i][i] - radius);
    hi := max(hi, a[i][i] + radius);
    if (abs(a[i][i]) <= radius) { weak := weak ++ [i]; }
  }
  return ((lo, hi), weak);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn disc(i: Int, row: [Rat]) -> Rat * Rat {
  var others := filter((j, x) => j != i, indexed(row));
  return (row[i], sum(map((j, x) => abs(x), others)));
}
fn gershgorin(a: [[Rat]]) -> (Rat * Rat) * [Int] {
  var discs := map((i, row) => (i, disc(i, row)), zip(range(0, length(a)), a));
  var lo := fold(min, a[0][0], map((i, (c, r)) => c - r, discs));
  var hi := fold(max, a[0][0], map((i, (c, r)) => c + r, discs));
  var weak := map((i, d) => i, filter((i, (c, r)) => abs(c) <= r, discs));
  return ((lo, hi), weak);
}
