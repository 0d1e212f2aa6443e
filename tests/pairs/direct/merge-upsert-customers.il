// Merges a change feed into a table: the last change of a key updates its row, and new keys are appended.
fn merge(table: [Int * String], changes: [Int * String]) -> [Int * String] {
  var latest: [Int * String] := [];
  for ((id, address) : changes) { latest{id} := address; }
  var out := table;
  for (i : range(0, length table)) {
    match latest{fst table[i]} with
    | none: () => { }
    | address: String => { out[i] := (fst table[i], address); }
    end
  }
  for ((id, address) : latest) {
    match table{id} with
    | none: () => { out := out ++ [(id, address)]; }
    | old: String => { }
    end
  }
  return out;
}
---
fn contains(xs: [Int], x: Int) -> Bool { return length(filter(y => y == x, xs)) > 0; }
fn orElse(found: () + String, other: String) -> String {
  match found with | none: () => { return other; } | v: String => { return v; } end
}
fn merge(table: [Int * String], changes: [Int * String]) -> [Int * String] {
  var latest := map((id, versions) => (id, versions[length versions - 1]), group(changes));
  var updated := map((id, address) => (id, orElse(latest{id}, address)), table);
  var ids := map((id, address) => id, table);
  return updated ++ filter((id, address) => !contains(ids, id), latest);
}
