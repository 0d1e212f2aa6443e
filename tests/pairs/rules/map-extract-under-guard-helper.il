// Keeps the first few labelled records of two sources, cleaning only those that fit.
extern fn normalise(label: String) -> String;
fn preview(rows: [String * Rat], room: Int) -> [String * Rat] {
  var out: [String * Rat] := [];
  for (c : map((r: String * Rat) => (normalise(fst r), snd r / 100), rows)) {
    if (length(out) < room) { out := out ++ [c]; }
  }
  return out;
}
fn both(left: [String * Rat], right: [String * Rat], room: Int) -> [String * Rat] {
  return preview(left, room) ++ preview(right, room);
}
---
by map-extract;
extern fn normalise(label: String) -> String;
fn preview(rows: [String * Rat], room: Int) -> [String * Rat] {
  var out: [String * Rat] := [];
  for (r : rows) {
    if (length(out) < room) { out := out ++ [(normalise(fst r), snd r / 100)]; }
  }
  return out;
}
fn both(left: [String * Rat], right: [String * Rat], room: Int) -> [String * Rat] {
  return preview(left, room) ++ preview(right, room);
}
