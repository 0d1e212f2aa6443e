// Distributes log lines over shards by a hash of their tenant.
extern fn hash(tenant: String) -> Int;
fn route(lines: [String * String], shards: Int) -> [[String]] requires (shards > 0) {
  var out: [[String]] := replicate(shards, []);
  for ((tenant, text) : lines) {
    var s := hash(tenant) % shards;
    out[s] := out[s] ++ [text];
  }
  return out;
}
---
extern fn hash(tenant: String) -> Int;
fn route(lines: [String * String], shards: Int) -> [[String]] {
  var keyed := map((tenant, text) => (hash(tenant) % shards, text), lines);
  return map((s: Int) => map((k, text) => text, filter((k, text) => k == s, keyed)), range(0, shards));
}
