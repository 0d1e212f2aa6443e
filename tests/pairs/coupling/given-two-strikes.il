// Whether each player has exactly one foul or is sent off, by a counter and by two flags.
fn cards(players: [[Int]], limit: Int) -> [Bool * Bool] {
  var out: [Bool * Bool] := [];
  for (tackles : players) {
    var fouls := 0;
    for (force : tackles) {
      if (force > limit) { fouls := fouls + 1; }
    }
    out := out ++ [(fouls == 1, fouls >= 2)];
  }
  return out;
}
---
fn cards(players: [[Int]], limit: Int) -> [Bool * Bool] {
  var out: [Bool * Bool] := [];
  for (tackles : players) {
    var warned := false;
    var off := false;
    for (force : tackles) couple (prev.fouls >= 0 && warned == (prev.fouls >= 1) && off == (prev.fouls >= 2)) {
      off := off || (warned && force > limit);
      warned := warned || force > limit;
    }
    out := out ++ [(warned && !off, off)];
  }
  return out;
}
