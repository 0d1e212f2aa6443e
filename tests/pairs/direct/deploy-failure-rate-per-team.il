// For each team, the share of its production deployments that failed or were rolled back.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn failureRate(deploys: [(String * String) * (Bool * Bool)]) -> [String * Rat] {
  var runs: [String * Int] := [];
  var failures: [String * Int] := [];
  for (((team, stage), (succeeded, rolledBack)) : deploys) {
    if (stage == "prod") {
      runs{team} := getOr(runs{team}, 0) + 1;
      if (!succeeded || rolledBack) { failures{team} := getOr(failures{team}, 0) + 1; }
    }
  }
  var rates: [String * Rat] := [];
  for ((team, n) : runs) { rates := rates ++ [(team, getOr(failures{team}, 0) / n)]; }
  return rates;
}
---
fn plusPairs(a: Int * Int, b: Int * Int) -> Int * Int { return (fst a + fst b, snd a + snd b); }
fn failureRate(deploys: [(String * String) * (Bool * Bool)]) -> [String * Rat] {
  var production := filter(((team, stage), outcome) => stage == "prod", deploys);
  var marks := map(((team, stage), (succeeded, rolledBack)) => (team, (if succeeded && !rolledBack then 0 else 1, 1)), production);
  return map((team, (bad, n)) => (team, bad / n), reduceByKey(plusPairs, (0, 0), marks));
}
