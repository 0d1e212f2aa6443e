// Signed feature hashing of a token list into a fixed number of buckets.
extern fn hash(token: String) -> Int;
extern fn positive(token: String) -> Bool;
fn features(tokens: [String], buckets: Int) -> [Int] requires (buckets > 0) {
  var v := replicate(buckets, 0);
  for (t : tokens) {
    var b := hash(t) % buckets;
    if (positive(t)) { v[b] := v[b] + 1; } else { v[b] := v[b] - 1; }
  }
  return v;
}
---
extern fn hash(token: String) -> Int;
extern fn positive(token: String) -> Bool;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn features(tokens: [String], buckets: Int) -> [Int] {
  var signed := map((t: String) => (hash(t) % buckets, if positive(t) then 1 else -1), tokens);
  return fold((v: [Int]) (e: Int * Int) => write(v, fst e, snd e), replicate(buckets, 0), reduceByKey(plus, 0, signed));
}
