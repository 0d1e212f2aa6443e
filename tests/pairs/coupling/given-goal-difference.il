// Goal differences of a league, from two tables and from one.
fn table(teams: Int, games: [(Int * Int) * (Int * Int)]) -> [Int] {
  var scored := replicate(teams, 0);
  var conceded := replicate(teams, 0);
  for (((home, away), (h, a)) : games) {
    scored[home] := scored[home] + h;
    conceded[home] := conceded[home] + a;
    scored[away] := scored[away] + a;
    conceded[away] := conceded[away] + h;
  }
  return map((s, c) => s - c, zip(scored, conceded));
}
---
fn table(teams: Int, games: [(Int * Int) * (Int * Int)]) -> [Int] {
  var diff := replicate(teams, 0);
  for (((home, away), (h, a)) : games) couple (diff == map((s, c) => s - c, zip(prev.scored, prev.conceded))) {
    diff[home] := diff[home] + h - a;
    diff[away] := diff[away] + a - h;
  }
  return diff;
}
