// The newest value of each key. Bug: for equal timestamps the port keeps the earlier write.
fn compact(writes: [String * (Int * Rat)]) -> [String * Rat] {
  var newest: [String * (Int * Rat)] := [];
  for ((key, (t, v)) : writes) {
    match newest{key} with
    | none: () => { newest{key} := (t, v); }
    | old: Int * Rat => { if (t >= fst old) { newest{key} := (t, v); } }
    end
  }
  var out: [String * Rat] := [];
  for ((key, (t, v)) : newest) { out := out ++ [(key, v)]; }
  return out;
}
---
fn newer(a: Int * Rat, b: Int * Rat) -> Int * Rat { return if fst b > fst a then b else a; }
fn compact(writes: [String * (Int * Rat)]) -> [String * Rat] {
  return map((key, versions) => (key, snd fold(newer, versions[0], versions)), group(writes));
}
