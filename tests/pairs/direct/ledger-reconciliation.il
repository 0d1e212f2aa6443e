// A full outer join of a ledger and a bank statement, keeping the references that disagree.
fn reconcile(ledger: [Int * Rat], bank: [Int * Rat], tolerance: Rat) -> [Int * (Rat * Rat)] {
  var both: [Int * (Rat * Rat)] := [];
  for ((ref, x) : ledger) {
    match both{ref} with
    | none: () => { both{ref} := (x, 0); }
    | b: Rat * Rat => { both{ref} := (fst b + x, snd b); }
    end
  }
  for ((ref, y) : bank) {
    match both{ref} with
    | none: () => { both{ref} := (0, y); }
    | b: Rat * Rat => { both{ref} := (fst b, snd b + y); }
    end
  }
  var out: [Int * (Rat * Rat)] := [];
  for ((ref, (x, y)) : both) {
    if (abs(x - y) > tolerance) { out := out ++ [(ref, (x, y))]; }
  }
  return out;
}
---
fn addPairs(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn reconcile(ledger: [Int * Rat], bank: [Int * Rat], tolerance: Rat) -> [Int * (Rat * Rat)] {
  var ours := map((ref, x) => (ref, (x, 0.)), ledger);
  var theirs := map((ref, y) => (ref, (0., y)), bank);
  var both := reduceByKey(addPairs, (0., 0.), ours ++ theirs);
  return filter((ref, (x, y)) => abs(x - y) > tolerance, both);
}
