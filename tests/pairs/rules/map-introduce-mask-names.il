// Masks the user names of audit records when the export is public.
extern fn mask(name: String, salt: Int) -> String;
fn export(records: [String * Int], public: Bool, salt: Int) -> [String * Int] {
  var out := records;
  if (public) {
    salt := salt + length(records);
    for (i : range(0, length(records))) { out[i] := (mask(fst records[i], salt), snd records[i]); }
  }
  return out;
}
---
by map-introduce;
extern fn mask(name: String, salt: Int) -> String;
fn export(records: [String * Int], public: Bool, salt: Int) -> [String * Int] {
  var out := records;
  if (public) {
    salt := salt + length(records);
    out := map((r: String * Int) => (mask(fst r, salt), snd r), records);
  }
  return out;
}
