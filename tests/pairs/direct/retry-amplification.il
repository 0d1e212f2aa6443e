// For each service, the attempts per distinct request id in its log.
fn amplification(log: [String * Int]) -> [String * Rat] {
  var attempts: [(String * Int) * Int] := [];
  for (key : log) {
    match attempts{key} with
    | none: () => { attempts{key} := 1; }
    | n: Int => { attempts{key} := n + 1; }
    end
  }
  var perService: [String * (Int * Int)] := [];
  for (((service, id), n) : attempts) {
    match perService{service} with
    | none: () => { perService{service} := (n, 1); }
    | t: Int * Int => { perService{service} := (fst t + n, snd t + 1); }
    end
  }
  var out: [String * Rat] := [];
  for ((service, (tries, requests)) : perService) { out := out ++ [(service, tries / requests)]; }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn plusPairs(a: Int * Int, b: Int * Int) -> Int * Int { return (fst a + fst b, snd a + snd b); }
fn amplification(log: [String * Int]) -> [String * Rat] {
  var attempts := reduceByKey(plus, 0, map(key => (key, 1), log));
  var perService := reduceByKey(plusPairs, (0, 0), map(((service, id), n) => (service, (n, 1)), attempts));
  return map((service, (tries, requests)) => (service, tries / requests), perService);
}
