// For each ward, its discharges and how many were followed by an emergency admission within 30 days.
fn readmissions(discharges: [String * (Int * Int)], admissions: [(Int * Int) * Bool]) -> [String * (Int * Int)] {
  var out: [String * (Int * Int)] := [];
  for ((ward, (patient, left)) : discharges) {
    var back := 0;
    for (((p, day), emergency) : admissions) {
      if (emergency && p == patient && day > left && day - left <= 30) { back := 1; }
    }
    match out{ward} with
    | none: () => { out{ward} := (1, back); }
    | c: Int * Int => { out{ward} := (fst c + 1, snd c + back); }
    end
  }
  return out;
}
---
fn returned(urgent: [Int * Int], patient: Int, left: Int) -> Bool {
  return length(filter((p, day) => p == patient && left < day && day <= left + 30, urgent)) > 0;
}
fn readmissions(discharges: [String * (Int * Int)], admissions: [(Int * Int) * Bool]) -> [String * (Int * Int)] {
  var urgent := map((visit, emergency) => visit, filter((visit, emergency) => emergency, admissions));
  var marked := map((ward, (patient, left)) => (ward, returned(urgent, patient, left)), discharges);
  return map((ward, marks) => (ward, (length marks, length(filter(m => m, marks)))), group(marked));
}
