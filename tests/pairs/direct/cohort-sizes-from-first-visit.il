// How many users were first seen in each week, from an unordered log.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn cohorts(visits: [String * Int]) -> [Int * Int] {
  var firstDay: [String * Int] := [];
  for ((user, day) : visits) {
    match firstDay{user} with
    | none: () => { firstDay{user} := day; }
    | d: Int => { firstDay{user} := min(d, day); }
    end
  }
  var sizes: [Int * Int] := [];
  for ((user, day) : firstDay) {
    var week := div(day, 7);
    sizes{week} := getOr(sizes{week}, 0) + 1;
  }
  return sizes;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn earliest(days: [Int]) -> Int {
  return fold(min, days[0], days);
}
fn cohorts(visits: [String * Int]) -> [Int * Int] {
  var firstDay := map((user, days) => earliest(days), group(visits));
  var weeks := map((day: Int) => (div(day, 7), 1), firstDay);
  return reduceByKey(plus, 0, weeks);
}
