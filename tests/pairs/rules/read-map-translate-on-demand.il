// The titles of the requested pages, translated for foreign readers.
extern fn translate(title: String) -> String;
fn titles(pages: [String], requests: [Int * Bool]) -> [String] {
  var out: [String] := [];
  for ((page, foreign) : requests) {
    if (foreign) { out := out ++ [map(translate, pages)[page]]; } else { out := out ++ [pages[page]]; }
  }
  return out;
}
---
by read-map;
extern fn translate(title: String) -> String;
fn titles(pages: [String], requests: [Int * Bool]) -> [String] {
  var out: [String] := [];
  for ((page, foreign) : requests) {
    if (foreign) { out := out ++ [translate(pages[page])]; } else { out := out ++ [pages[page]]; }
  }
  return out;
}
