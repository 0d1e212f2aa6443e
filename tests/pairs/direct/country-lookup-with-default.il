// Left outer join of events with a broadcast country table.
fn enrich(events: [Int * String], countries: [Int * String]) -> [String * String] {
  var out: [String * String] := [];
  for ((user, event) : events) {
    match countries{user} with
    | none: () => { out := out ++ [(event, "unknown")]; }
    | c: String => { out := out ++ [(event, c)]; }
    end
  }
  return out;
}
---
fn countryOf(countries: [Int * String], user: Int) -> String {
  match countries{user} with
  | none: () => { return "unknown"; }
  | c: String => { return c; }
  end
}
fn enrich(events: [Int * String], countries: [Int * String]) -> [String * String] {
  return map((user, event) => (event, countryOf(countries, user)), events);
}
