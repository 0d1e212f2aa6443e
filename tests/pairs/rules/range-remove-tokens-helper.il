// Stems the words of each document and counts the stop words dropped.
extern fn stem(word: String) -> String;
extern fn isStop(word: String) -> Bool;
fn clean(words: [String]) -> [String] * Int {
  var kept: [String] := [];
  var dropped := 0;
  for (w : words) {
    if (isStop(w)) { dropped := dropped + 1; } else { kept := kept ++ [stem(w)]; }
  }
  return (kept, dropped);
}
fn cleanAll(docs: [[String]]) -> [[String] * Int] {
  return map(clean, docs);
}
---
by range-remove;
extern fn stem(word: String) -> String;
extern fn isStop(word: String) -> Bool;
fn clean(words: [String]) -> [String] * Int {
  var kept: [String] := [];
  var dropped := 0;
  for (i : range(0, length(words))) {
    if (isStop(words[i])) { dropped := dropped + 1; } else { kept := kept ++ [stem(words[i])]; }
  }
  return (kept, dropped);
}
fn cleanAll(docs: [[String]]) -> [[String] * Int] {
  return map(clean, docs);
}
