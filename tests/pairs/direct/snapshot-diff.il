// The keys of a new snapshot that are absent from the old one, and those whose value changed.
fn diff(old: [String * Int], new: [String * Int]) -> [String] * [String] {
  var added: [String] := [];
  var changed: [String] := [];
  for ((k, v) : new) {
    match old{k} with
    | none: () => { added := added ++ [k]; }
    | w: Int => { if (w != v) { changed := changed ++ [k]; } }
    end
  }
  return (added, changed);
}
---
fn classify(old: [String * Int], k: String, v: Int) -> String {
  match old{k} with
  | none: () => { return "added"; }
  | w: Int => { return if w == v then "same" else "changed"; }
  end
}
fn keysWith(tagged: [String * String], tag: String) -> [String] { return map((k, t) => k, filter((k, t) => t == tag, tagged)); }
fn diff(old: [String * Int], new: [String * Int]) -> [String] * [String] {
  var tagged := map((k, v) => (k, classify(old, k, v)), new);
  return (keysWith(tagged, "added"), keysWith(tagged, "changed"));
}
