// Compresses a tall matrix by adding each row, with a random sign, to a hashed bucket.
extern fn hash(row: Int) -> Int;
extern fn positive(row: Int) -> Bool;
fn sketch(a: [[Rat]], buckets: Int, width: Int) -> [[Rat]]
  requires (buckets >= 1 && all(row => length row == width, a)) {
  var s: [[Rat]] := replicate(buckets, replicate(width, 0));
  for (i : range(0, length a)) {
    var b := hash(i) % buckets;
    var sign := if positive(i) then 1 else -1;
    for (j : range(0, width)) { s[b][j] := s[b][j] + sign * a[i][j]; }
  }
  return s;
}
---
extern fn hash(row: Int) -> Int;
extern fn positive(row: Int) -> Bool;
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn scale(c: Rat, v: [Rat]) -> [Rat] { return map(x => c * x, v); }
fn sketch(a: [[Rat]], buckets: Int, width: Int) -> [[Rat]] {
  var zero: [Rat] := replicate(width, 0);
  var signed := map((i, row) => (hash(i) % buckets, scale(if positive(i) then 1 else -1, row)), zip(range(0, length a), a));
  var sums := reduceByKey(vadd, zero, signed);
  return fold((s: [[Rat]]) (b, row) => write(s, b, row), replicate(buckets, zero), sums);
}
