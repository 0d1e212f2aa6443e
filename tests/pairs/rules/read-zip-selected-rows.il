// The names and prices of the selected rows that are within a limit.
fn pick(names: [String], prices: [Rat], selected: [Int], limit: Rat) -> [String * Rat]
  requires (length(names) == length(prices)) {
  var out: [String * Rat] := [];
  for (i : selected) {
    var row := zip(names, prices)[i];
    if (snd row <= limit) { out := out ++ [row]; }
  }
  return out;
}
---
by read-zip;
fn pick(names: [String], prices: [Rat], selected: [Int], limit: Rat) -> [String * Rat] {
  var out: [String * Rat] := [];
  for (i : selected) {
    var row := (names[i], prices[i]);
    if (snd row <= limit) { out := out ++ [row]; }
  }
  return out;
}
