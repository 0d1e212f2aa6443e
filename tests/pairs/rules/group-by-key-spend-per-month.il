// The spending of each customer in each month.
fn spending(months: [[String * Rat]]) -> [[String * Rat]] {
  var report: [[String * Rat]] := [];
  for (sales : months) {
    var spent: [String * Rat] := [];
    for ((customer, amount) : sales) {
      var old: Rat := 0;
      match spent{customer} with | none: () => { } | s: Rat => { old := s; } end
      spent{customer} := old + amount;
    }
    report := report ++ [spent];
  }
  return report;
}
---
by group-by-key;
fn spending(months: [[String * Rat]]) -> [[String * Rat]] {
  var report: [[String * Rat]] := [];
  for (sales : months) {
    var spent: [String * Rat] := reduceByKey((old: Rat) (amount: Rat) => old + amount, 0, sales);
    report := report ++ [spent];
  }
  return report;
}
