// The Kaplan-Meier estimate of survival past a list of event times.
fn survival(subjects: [Int * Bool], times: [Int]) -> Rat {
  var s: Rat := 1;
  for (t : times) {
    var atRisk := 0;
    var deaths := 0;
    for ((last, died) : subjects) {
      if (last >= t) {
        atRisk := atRisk + 1;
        if (last == t && died) { deaths := deaths + 1; }
      }
    }
    if (atRisk > 0) { s := s * (1 - deaths / atRisk); }
  }
  return s;
}
---
fn lifeTableRow(subjects: [Int * Bool], t: Int) -> Int * Int {
  var atRisk := filter((last, died) => last >= t, subjects);
  var deaths := filter((last, died) => last == t && died, atRisk);
  return (length(deaths), length(atRisk));
}
fn survival(subjects: [Int * Bool], times: [Int]) -> Rat {
  var table := map((t: Int) => lifeTableRow(subjects, t), times);
  var factors := map((d, n) => 1 - d / n, filter((d, n) => n > 0, table));
  return fold((a: Rat) (b: Rat) => a * b, 1, factors);
}
