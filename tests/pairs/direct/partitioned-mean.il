// Mean of data that is stored in partitions.
fn mean(parts: [[Rat]]) -> Rat {
  var s: Rat := 0;
  var n := 0;
  for (part : parts) {
    for (x : part) { s := s + x; n := n + 1; }
  }
  return s / n;
}
---
fn summarise(part: [Rat]) -> Rat * Int { return (fold((a: Rat) (x: Rat) => a + x, 0, part), length(part)); }
fn merge(a: Rat * Int, b: Rat * Int) -> Rat * Int { return (fst a + fst b, snd a + snd b); }
fn mean(parts: [[Rat]]) -> Rat {
  var t := fold(merge, (0, 0), map(summarise, parts));
  return fst t / snd t;
}
