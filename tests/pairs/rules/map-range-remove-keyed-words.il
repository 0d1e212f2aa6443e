// Counts the words of each language, in the documents that have any.
extern fn language(word: String) -> String;
fn languages(docs: [[String]]) -> [[String * Int]] {
  return map((doc: [String]) =>
               reduceByKey((a: Int) (b: Int) => a + b, 0,
                           map((w: String) => (language(w), 1), doc)),
             filter((doc: [String]) => length(doc) > 0, docs));
}
---
by map-range-remove;
extern fn language(word: String) -> String;
fn languages(docs: [[String]]) -> [[String * Int]] {
  return map((doc: [String]) =>
               reduceByKey((a: Int) (b: Int) => a + b, 0,
                           map((i: Int) => (language(doc[i]), 1), range(0, length(doc)))),
             filter((doc: [String]) => length(doc) > 0, docs));
}
