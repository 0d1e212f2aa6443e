// Relational division: the suppliers that have every needed part in stock.
fn complete(suppliers: [Int], stock: [(Int * Int) * Int], needed: [Int]) -> [Int] {
  var out: [Int] := [];
  for (s : suppliers) {
    var missing := 0;
    for (p : needed) {
      var has := false;
      for (((supplier, part), qty) : stock) {
        if (supplier == s && part == p && qty > 0) { has := true; }
      }
      if (!has) { missing := missing + 1; }
    }
    if (missing == 0) { out := out ++ [s]; }
  }
  return out;
}
---
fn covers(offered: [Int], needed: [Int]) -> Bool {
  return all((p: Int) => length(filter((q: Int) => q == p, offered)) > 0, needed);
}
fn complete(suppliers: [Int], stock: [(Int * Int) * Int], needed: [Int]) -> [Int] {
  var available := map((key, qty) => key, filter((key, qty) => qty > 0, stock));
  var offers := map((s: Int) => (s, map((t, p) => p, filter((t, p) => t == s, available))), suppliers);
  return map((s, parts) => s, filter((s, parts) => covers(parts, needed), offers));
}
