// The internal consistency of a questionnaire with k items.
fn variance(xs: [Rat]) -> Rat {
  var s: Rat := 0;
  var q: Rat := 0;
  for (x : xs) { s := s + x; q := q + x * x; }
  return q / length(xs) - (s / length(xs)) * (s / length(xs));
}
fn alpha(answers: [[Rat]], k: Int) -> Rat
  requires (all((row: [Rat]) => length(row) == k, answers)) {
  var itemVariance: Rat := 0;
  for (j : range(0, k)) {
    var column: [Rat] := [];
    for (row : answers) { column := column ++ [row[j]]; }
    itemVariance := itemVariance + variance(column);
  }
  var scores: [Rat] := replicate(length(answers), 0);
  for (i : range(0, length(answers))) {
    for (j : range(0, k)) { scores[i] := scores[i] + answers[i][j]; }
  }
  return k / (k - 1) * (1 - itemVariance / variance(scores));
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn mean(xs: [Rat]) -> Rat { return sum(xs) / length(xs); }
fn variance(xs: [Rat]) -> Rat {
  var m := mean(xs);
  return mean(map((x: Rat) => x * x, xs)) - m * m;
}
fn alpha(answers: [[Rat]], k: Int) -> Rat {
  var columns := map((j: Int) => map((row: [Rat]) => row[j], answers), range(0, k));
  var itemVariance := sum(map(variance, columns));
  return k / (k - 1) * (1 - itemVariance / variance(map(sum, answers)));
}
