// Harrell's concordance index of risk scores against censored survival times.
fn concordance(patients: [(Int * Bool) * Rat]) -> Rat {
  var comparable := 0;
  var agreeing: Rat := 0;
  for (((time, died), risk) : patients) {
    for (((otherTime, otherDied), otherRisk) : patients) {
      if (died && time < otherTime) {
        comparable := comparable + 1;
        if (risk > otherRisk) { agreeing := agreeing + 1; }
        else if (risk == otherRisk) { agreeing := agreeing + 0.5; }
      }
    }
  }
  return agreeing / comparable;
}
---
fn concordance(patients: [(Int * Bool) * Rat]) -> Rat {
  var deaths := filter(((time, died), risk) => died, patients);
  var risks := flatMap(((time, died), risk) =>
    map((outcome, other) => (risk, other), filter(((t, d), other) => t > time, patients)), deaths);
  return (length(filter((a, b) => a > b, risks)) + length(filter((a, b) => a == b, risks)) / 2) / length risks;
}
