// Number of distinct users on each day.
fn dau(events: [Int * String]) -> [Int * Int] {
  var users: [Int * [String]] := [];
  for ((day, user) : events) {
    var known: [String] := [];
    match users{day} with
    | none: () => { }
    | us: [String] => { known := us; }
    end
    var fresh := true;
    for (u : known) { if (u == user) { fresh := false; } }
    if (fresh) { known := known ++ [user]; }
    users{day} := known;
  }
  var out: [Int * Int] := [];
  for ((day, us) : users) { out := out ++ [(day, length(us))]; }
  return out;
}
---
fn insert(set: [String], x: String) -> [String] { return if all((y: String) => y != x, set) then set ++ [x] else set; }
fn dau(events: [Int * String]) -> [Int * Int] {
  var empty: [String] := [];
  return map((day, us) => (day, length(us)), reduceByKey(insert, empty, events));
}
