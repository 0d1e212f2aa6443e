// The position of the first item whose unit price is within a limit.
fn firstAffordable(items: [Rat * Int], limit: Rat) -> Int {
  var i := 0;
  while (i < length(items) && fst items[i] / snd items[i] > limit) {
    i := i + 1;
  }
  return if i < length(items) then i else -1;
}
---
by read-map;
fn firstAffordable(items: [Rat * Int], limit: Rat) -> Int {
  var i := 0;
  while (i < length(items) && map((p: Rat * Int) => fst p / snd p, items)[i] > limit) {
    i := i + 1;
  }
  return if i < length(items) then i else -1;
}
