// Self-join: the employees who earn more than their manager.
fn overpaid(staff: [Int * (Int * Rat)]) -> [Int] {
  var out: [Int] := [];
  for (i : range(0, length(staff))) {
    for (j : range(0, length(staff))) {
      var e := staff[i];
      var m := staff[j];
      if (fst snd e == fst m) {
        if (snd snd e > snd snd m) { out := out ++ [fst e]; }
      }
    }
  }
  return out;
}
---
fn overpaid(staff: [Int * (Int * Rat)]) -> [Int] {
  var joined := flatMap((id, (boss, pay)) => map((mid, m) => (id, (pay, snd m)), filter((mid, m) => mid == boss, staff)), staff);
  return map((id, pays) => id, filter((id, (own, theirs)) => own > theirs, joined));
}
