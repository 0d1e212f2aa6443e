// Gini coefficient from the absolute differences of all pairs of incomes.
fn gini(incomes: [Rat]) -> Rat {
  var n := length(incomes);
  var diff: Rat := 0;
  var wealth: Rat := 0;
  for (i : range(0, n)) {
    wealth := wealth + incomes[i];
    for (j : range(0, n)) { diff := diff + abs(incomes[i] - incomes[j]); }
  }
  return diff / (2 * n * wealth);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn gini(incomes: [Rat]) -> Rat {
  var pairs := flatMap((a: Rat) => map((b: Rat) => (a, b), incomes), incomes);
  return sum(map((a, b) => abs(a - b), pairs)) / (2 * length(incomes) * sum(incomes));
}
