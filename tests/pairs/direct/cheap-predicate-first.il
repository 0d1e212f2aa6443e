// Scores English documents and keeps the good ones; the port filters before the costly scoring.
extern fn language(text: String) -> String;
extern fn quality(text: String) -> Rat;
fn select(docs: [Int * String], cutoff: Rat) -> [Int * Rat] {
  var scored: [(Int * String) * Rat] := [];
  for ((id, text) : docs) { scored := scored ++ [((id, language(text)), quality(text))]; }
  var out: [Int * Rat] := [];
  for (((id, lang), q) : scored) {
    if (q >= cutoff && lang == "en") { out := out ++ [(id, q)]; }
  }
  return out;
}
---
extern fn language(text: String) -> String;
extern fn quality(text: String) -> Rat;
fn select(docs: [Int * String], cutoff: Rat) -> [Int * Rat] {
  var english := filter((id, text) => language(text) == "en", docs);
  return filter((id, q) => q >= cutoff, map((id, text) => (id, quality(text)), english));
}
