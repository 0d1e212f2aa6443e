// Difference between the mean outcomes of the treatment and control groups.
fn lift(trials: [Bool * Rat]) -> Rat {
  var sumT: Rat := 0;
  var sumC: Rat := 0;
  var nT := 0;
  var nC := 0;
  for ((treated, y) : trials) {
    if (treated) { sumT := sumT + y; nT := nT + 1; } else { sumC := sumC + y; nC := nC + 1; }
  }
  return sumT / nT - sumC / nC;
}
---
fn meanOutcome(arm: [Bool * Rat]) -> Rat { return fold((s: Rat) (t: Bool * Rat) => s + snd t, 0, arm) / length(arm); }
fn lift(trials: [Bool * Rat]) -> Rat {
  return meanOutcome(filter((treated, y) => treated, trials)) - meanOutcome(filter((treated, y) => !treated, trials));
}
