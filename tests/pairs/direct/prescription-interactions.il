// Pairs of drugs that one patient takes and that interact with at least a given severity.
fn interactions(taken: [Int * String], rules: [(String * String) * Int], level: Int) -> [Int * (String * String)] {
  var alerts: [Int * (String * String)] := [];
  for ((patient, first) : taken) {
    for ((other, second) : taken) {
      for ((drugs, severity) : rules) {
        if (patient == other && drugs == (first, second) && severity >= level) {
          alerts := alerts ++ [(patient, drugs)];
        }
      }
    }
  }
  return alerts;
}
---
fn interactions(taken: [Int * String], rules: [(String * String) * Int], level: Int) -> [Int * (String * String)] {
  var serious := filter((drugs, severity) => severity >= level, rules);
  var combinations := flatMap((patient, first) =>
    map((other, second) => (patient, (first, second)), filter((other, second) => other == patient, taken)), taken);
  return flatMap((patient, pair) => map(rule => (patient, pair), filter((drugs, severity) => drugs == pair, serious)), combinations);
}
