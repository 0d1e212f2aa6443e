// Self-join: the index pairs of records in the same block that are similar enough.
extern fn similarity(a: String, b: String) -> Rat;
fn duplicates(records: [Int * String], threshold: Rat) -> [Int * Int] {
  var out: [Int * Int] := [];
  for (i : range(0, length(records))) {
    for (j : range(i + 1, length(records))) {
      if (fst records[i] == fst records[j] && similarity(snd records[i], snd records[j]) >= threshold) {
        out := out ++ [(i, j)];
      }
    }
  }
  return out;
}
---
extern fn similarity(a: String, b: String) -> Rat;
fn duplicates(records: [Int * String], threshold: Rat) -> [Int * Int] {
  var indexed := zip(range(0, length(records)), records);
  var pairs := flatMap(a => map(b => (a, b), indexed), indexed);
  var candidates := filter(((i, r), (j, s)) => i < j && fst r == fst s, pairs);
  var close := filter(((i, r), (j, s)) => similarity(snd r, snd s) >= threshold, candidates);
  return map((a, b) => (fst a, fst b), close);
}
