// Relational division: the candidates who have every required skill.
fn qualified(candidates: [String], skills: [String * Int], required: [Int]) -> [String] {
  var out: [String] := [];
  for (c : candidates) {
    var missing := 0;
    for (r : required) {
      var has := false;
      for ((who, skill) : skills) { if (who == c && skill == r) { has := true; } }
      if (!has) { missing := missing + 1; }
    }
    if (missing == 0) { out := out ++ [c]; }
  }
  return out;
}
---
fn covers(own: [Int], required: [Int]) -> Bool { return all((r: Int) => !all((s: Int) => s != r, own), required); }
fn qualified(candidates: [String], skills: [String * Int], required: [Int]) -> [String] {
  return filter((c: String) => covers(map((who, s) => s, filter((who, s) => who == c, skills)), required), candidates);
}
