// Prices order lines from a catalogue, with a discount for members.
fn quote(lines: [Int * Int], catalogue: [String * Rat], member: Bool) -> [String * Rat] {
  var out: [String * Rat] := [];
  if (member) {
    out := map((e: (String * Rat) * Int) => (fst fst e, snd fst e * snd e * 0.9), map((id, qty) => (catalogue[id], qty), lines));
  } else {
    for ((id, qty) : lines) { out := out ++ [(fst catalogue[id], snd catalogue[id] * qty)]; }
  }
  return out;
}
---
by map-fuse;
fn quote(lines: [Int * Int], catalogue: [String * Rat], member: Bool) -> [String * Rat] {
  var out: [String * Rat] := [];
  if (member) {
    out := map((id, qty) => (fst catalogue[id], snd catalogue[id] * qty * 0.9), lines);
  } else {
    for ((id, qty) : lines) { out := out ++ [(fst catalogue[id], snd catalogue[id] * qty)]; }
  }
  return out;
}
