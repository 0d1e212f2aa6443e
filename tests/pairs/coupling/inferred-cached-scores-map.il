// Replaces a candidate when a proposal scores higher, scoring each time and from a cache.
extern fn score(candidate: String) -> Rat;
fn improve(pool: [String], proposals: [Int * String]) -> [String] {
  for ((slot, c) : proposals) {
    if (score(c) > score(pool[slot])) { pool[slot] := c; }
  }
  return pool;
}
---
extern fn score(candidate: String) -> Rat;
fn improve(pool: [String], proposals: [Int * String]) -> [String] {
  var cache := map(score, pool);
  for ((slot, c) : proposals) {
    var s := score(c);
    if (s > cache[slot]) { pool[slot] := c; cache[slot] := s; }
  }
  return pool;
}
