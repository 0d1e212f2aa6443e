// Share of ERROR records of each service.
fn errorRates(log: [String * String]) -> [String * Rat] {
  var stats: [String * (Int * Int)] := [];
  for ((service, level) : log) {
    var errors := 0;
    var seen := 0;
    match stats{service} with
    | none: () => { }
    | s: Int * Int => { errors := fst s; seen := snd s; }
    end
    if (level == "ERROR") { errors := errors + 1; }
    stats{service} := (errors, seen + 1);
  }
  var out: [String * Rat] := [];
  for ((service, s) : stats) { out := out ++ [(service, fst s / snd s)]; }
  return out;
}
---
fn errorRates(log: [String * String]) -> [String * Rat] {
  var marks := map((service, level) => (service, (if level == "ERROR" then 1 else 0, 1)), log);
  var stats := reduceByKey((a: Int * Int) (b: Int * Int) => (fst a + fst b, snd a + snd b), (0, 0), marks);
  return map((service, (errors, seen)) => (service, errors / seen), stats);
}
