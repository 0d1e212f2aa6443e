// Total sales of the watched stores; the port filters on the key before it aggregates.
extern fn watched(store: String) -> Bool;
fn totals(sales: [String * Rat]) -> [String * Rat] {
  var m: [String * Rat] := [];
  for ((store, amount) : sales) {
    match m{store} with
    | none: () => { m{store} := amount; }
    | s: Rat => { m{store} := s + amount; }
    end
  }
  var out: [String * Rat] := [];
  for ((store, s) : m) { if (watched(store)) { out := out ++ [(store, s)]; } }
  return out;
}
---
extern fn watched(store: String) -> Bool;
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn totals(sales: [String * Rat]) -> [String * Rat] {
  return reduceByKey(add, 0, filter((store, amount) => watched(store), sales));
}
