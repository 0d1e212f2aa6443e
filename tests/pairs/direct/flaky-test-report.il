// The tests that both passed and failed across builds, with their failure rate.
fn flaky(builds: [[String * String]]) -> [String * Rat] {
  var tally: [String * (Int * Int)] := [];
  for (build : builds) {
    for ((test, outcome) : build) {
      if (outcome != "skip") {
        var t := (0, 0);
        match tally{test} with | none: () => { } | old: Int * Int => { t := old; } end
        if (outcome == "pass") { tally{test} := (fst t + 1, snd t); } else { tally{test} := (fst t, snd t + 1); }
      }
    }
  }
  var out: [String * Rat] := [];
  for ((test, (passes, failures)) : tally) {
    if (passes > 0 && failures > 0) { out := out ++ [(test, failures / (passes + failures))]; }
  }
  return out;
}
---
fn addPairs(a: Int * Int, b: Int * Int) -> Int * Int { return (fst a + fst b, snd a + snd b); }
fn flaky(builds: [[String * String]]) -> [String * Rat] {
  var ran := filter((test, outcome) => outcome != "skip", concat(builds));
  var marks := map((test, outcome) => (test, if outcome == "pass" then (1, 0) else (0, 1)), ran);
  var tally := reduceByKey(addPairs, (0, 0), marks);
  var mixed := filter((test, (p, f)) => p > 0 && f > 0, tally);
  return map((test, (p, f)) => (test, f / (p + f)), mixed);
}
