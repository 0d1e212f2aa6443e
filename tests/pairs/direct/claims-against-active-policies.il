// Joins claims to active policies and pays the amount above the deductible, up to the cover.
fn payouts(claims: [Int * Rat], policies: [Int * (Bool * (Rat * Rat))]) -> [Int * Rat] * Rat {
  var paid: [Int * Rat] := [];
  var outlay: Rat := 0;
  for (i : range(0, length(claims))) {
    for (j : range(0, length(policies))) {
      var terms := snd policies[j];
      if (fst policies[j] == fst claims[i] && fst terms && snd claims[i] > 0) {
        var amount := snd claims[i] - fst snd terms;
        if (amount > snd snd terms) { amount := snd snd terms; }
        if (amount > 0) {
          paid := paid ++ [(fst claims[i], amount)];
          outlay := outlay + amount;
        }
      }
    }
  }
  return (paid, outlay);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn join(left: [Int * Rat], right: [Int * (Rat * Rat)]) -> [Int * (Rat * (Rat * Rat))] {
  return flatMap((k, a) => map((l, b) => (k, (a, b)), filter((l, b) => l == k, right)), left);
}
fn payouts(claims: [Int * Rat], policies: [Int * (Bool * (Rat * Rat))]) -> [Int * Rat] * Rat {
  var real := filter((id, loss) => loss > 0, claims);
  var active := map((id, (on, terms)) => (id, terms), filter((id, (on, terms)) => on, policies));
  var amounts := map((id, (loss, (deductible, cover))) => (id, min(loss - deductible, cover)), join(real, active));
  var paid := filter((id, a) => a > 0, amounts);
  return (paid, sum(map((id, a) => a, paid)));
}
