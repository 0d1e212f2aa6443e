// Masks the values of the sensitive fields in structured log records.
extern fn sensitive(field: String) -> Bool;
extern fn mask(value: String) -> String;
fn redact(records: [[String * String]]) -> [[String * String]] {
  for (i : range(0, length(records))) {
    var r := records[i];
    for (j : range(0, length(r))) {
      if (sensitive(fst r[j])) { r[j] := (fst r[j], mask(snd r[j])); }
    }
    records[i] := r;
  }
  return records;
}
---
extern fn sensitive(field: String) -> Bool;
extern fn mask(value: String) -> String;
fn redact(records: [[String * String]]) -> [[String * String]] {
  return map(r => map((k, v) => (k, if sensitive(k) then mask(v) else v), r), records);
}
