// A smoothed Mantel-Haenszel odds ratio of (exposed, ill) subjects pooled over numbered strata.
fn oddsRatio(subjects: [Int * (Bool * Bool)], strata: Int) -> Rat {
  var top: Rat := 0;
  var bottom: Rat := 0;
  for (s : range(0, strata)) {
    var a := 0;
    var b := 0;
    var c := 0;
    var d := 0;
    for ((stratum, (exposed, ill)) : subjects) {
      if (stratum == s) {
        if (exposed && ill) { a := a + 1; }
        else if (exposed) { b := b + 1; }
        else if (ill) { c := c + 1; }
        else { d := d + 1; }
      }
    }
    top := top + (a * d + 0.5) / (a + b + c + d + 1);
    bottom := bottom + (b * c + 0.5) / (a + b + c + d + 1);
  }
  return top / bottom;
}
---
fn addPairs(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn cell(rows: [Bool * Bool], exposed: Bool, ill: Bool) -> Int {
  return length(filter((e, i) => e == exposed && i == ill, rows));
}
fn terms(rows: [Bool * Bool]) -> Rat * Rat {
  var n := length rows + 1;
  return ((cell(rows, true, true) * cell(rows, false, false) + 0.5) / n,
          (cell(rows, true, false) * cell(rows, false, true) + 0.5) / n);
}
fn oddsRatio(subjects: [Int * (Bool * Bool)], strata: Int) -> Rat {
  var tables := map(s => map((t, row) => row, filter((t, row) => t == s, subjects)), range(0, strata));
  var sums := fold(addPairs, (0, 0), map(terms, tables));
  return fst sums / snd sums;
}
