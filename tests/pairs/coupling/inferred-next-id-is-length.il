// Gives consecutive ids to valid names, from a counter and from the length of the output.
extern fn valid(name: String) -> Bool;
fn register(names: [String]) -> [Int * String] {
  var out: [Int * String] := [];
  var nextId := 0;
  for (name : names) {
    if (valid(name)) {
      out := out ++ [(nextId, name)];
      nextId := nextId + 1;
    }
  }
  return out;
}
---
extern fn valid(name: String) -> Bool;
fn register(names: [String]) -> [Int * String] {
  var out: [Int * String] := [];
  for (name : names) {
    if (valid(name)) { out := out ++ [(length(out), name)]; }
  }
  return out;
}
