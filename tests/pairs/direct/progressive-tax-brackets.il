// The tax of each resident, joining incomes with the (floor, ceiling, rate) brackets that they reach.
fn taxes(people: [String * (Bool * Rat)], brackets: [(Rat * Rat) * Rat]) -> [String * Rat] {
  var bills: [String * Rat] := [];
  for ((name, (resident, income)) : people) {
    var owed: Rat := 0;
    for (((floor, ceiling), rate) : brackets) {
      if (income > floor) {
        if (income > ceiling) { owed := owed + (ceiling - floor) * rate; }
        else { owed := owed + (income - floor) * rate; }
      }
    }
    if (resident) { bills := bills ++ [(name, owed)]; }
  }
  return bills;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn owedOn(income: Rat, brackets: [(Rat * Rat) * Rat]) -> Rat {
  var reached := filter(((floor, ceiling), rate) => income > floor, brackets);
  return sum(map(((floor, ceiling), rate) => (min(income, ceiling) - floor) * rate, reached));
}
fn taxes(people: [String * (Bool * Rat)], brackets: [(Rat * Rat) * Rat]) -> [String * Rat] {
  var residents := filter((name, (resident, income)) => resident, people);
  return map((name, (resident, income)) => (name, owedOn(income, brackets)), residents);
}
