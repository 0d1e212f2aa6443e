// Time between the first and the last record of each trace.
fn durations(spans: [String * Int]) -> [String * Int] {
  var seen: [String * (Int * Int)] := [];
  for ((id, t) : spans) {
    match seen{id} with
    | none: () => { seen{id} := (t, t); }
    | s: Int * Int => { seen{id} := (fst s, t); }
    end
  }
  var out: [String * Int] := [];
  for ((id, (first, last)) : seen) { out := out ++ [(id, last - first)]; }
  return out;
}
---
fn durations(spans: [String * Int]) -> [String * Int] {
  return map((id, ts) => (id, ts[length(ts) - 1] - ts[0]), group(spans));
}
