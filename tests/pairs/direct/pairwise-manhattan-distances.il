// Matrix of L1 distances between all points.
fn distances(pts: [[Rat]], d: Int) -> [[Rat]] requires (all((p: [Rat]) => length(p) == d, pts)) {
  var n := length(pts);
  var out: [[Rat]] := replicate(n, replicate(n, 0));
  for (i : range(0, n)) {
    for (j : range(0, n)) {
      var s: Rat := 0;
      for (k : range(0, d)) { s := s + abs(pts[i][k] - pts[j][k]); }
      out[i][j] := s;
    }
  }
  return out;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn l1(p: [Rat], q: [Rat]) -> Rat { return fold(add, 0, map((a, b) => abs(a - b), zip(p, q))); }
fn distances(pts: [[Rat]], d: Int) -> [[Rat]] {
  return map((p: [Rat]) => map((q: [Rat]) => l1(p, q), pts), pts);
}
