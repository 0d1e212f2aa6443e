// Joins timesheets with the hourly staff and pays time and a half above a threshold.
fn payroll(staff: [Int * (Bool * Rat)], sheets: [Int * (Bool * Int)], threshold: Int) -> [Int * Rat] {
  var slips: [Int * Rat] := [];
  for ((id, (hourly, wage)) : staff) {
    if (hourly) {
      var hours := 0;
      for ((worker, (approved, h)) : sheets) {
        if (worker == id && approved) { hours := hours + h; }
      }
      var pay := hours * wage;
      if (hours > threshold) { pay := threshold * wage + (hours - threshold) * wage * 1.5; }
      slips := slips ++ [(id, pay)];
    }
  }
  return slips;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn gross(hours: Int, wage: Rat, threshold: Int) -> Rat { return wage * (hours + 0.5 * max(0, hours - threshold)); }
fn payroll(staff: [Int * (Bool * Rat)], sheets: [Int * (Bool * Int)], threshold: Int) -> [Int * Rat] {
  var valid := filter((worker, (approved, h)) => approved, sheets);
  var hours := reduceByKey(plus, 0, map((worker, (approved, h)) => (worker, h), valid));
  return map((id, (hourly, wage)) => (id, gross(getOr(hours{id}, 0), wage, threshold)), filter((id, (hourly, wage)) => hourly, staff));
}
