// The capped fines of adult members, from loans of (member, due day) that are still out.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn fines(loans: [Int * Int], members: [Int * (String * Bool)], today: Int, perDay: Rat, cap: Rat) -> [String * Rat] {
  var owed: [String * Rat] := [];
  for ((member, due) : loans) {
    for ((id, (name, adult)) : members) {
      if (id == member && adult && due < today) {
        var fine := (today - due) * perDay;
        if (fine > cap) { fine := cap; }
        owed{name} := ratOr(owed{name}, 0) + fine;
      }
    }
  }
  return owed;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn fines(loans: [Int * Int], members: [Int * (String * Bool)], today: Int, perDay: Rat, cap: Rat) -> [String * Rat] {
  var late := map((member, due) => (member, min(cap, (today - due) * perDay)), filter((member, due) => due < today, loans));
  var adults := map((id, (name, adult)) => (id, name), filter((id, (name, adult)) => adult, members));
  var joined := flatMap((member, fine) => map((id, name) => (name, fine), filter((id, name) => id == member, adults)), late);
  return reduceByKey(add, 0, joined);
}
