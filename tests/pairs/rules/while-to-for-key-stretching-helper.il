// Stretches each key through numbered rounds of an unknown hash.
extern fn rehash(key: String, round: Int) -> String;
fn stretch(key: String, rounds: Int) -> String {
  var r := 0;
  while (r < rounds) {
    key := rehash(key, r);
    r := r + 1;
  }
  return key;
}
fn stretchAll(keys: [String * Int]) -> [String] {
  return map((key, rounds) => stretch(key, rounds), keys);
}
---
by while-to-for;
extern fn rehash(key: String, round: Int) -> String;
fn stretch(key: String, rounds: Int) -> String {
  for (r : range(0, rounds)) { key := rehash(key, r); }
  return key;
}
fn stretchAll(keys: [String * Int]) -> [String] {
  return map((key, rounds) => stretch(key, rounds), keys);
}
