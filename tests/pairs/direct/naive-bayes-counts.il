// Counts of each (class, word) pair for a naive Bayes model.
extern fn tokens(text: String) -> [String];
fn train(docs: [Int * String]) -> [(Int * String) * Int] {
  var counts: [(Int * String) * Int] := [];
  for ((label, text) : docs) {
    var ws := tokens(text);
    for (i : range(0, length(ws))) {
      var key := (label, ws[i]);
      match counts{key} with
      | none: () => { counts{key} := 1; }
      | c: Int => { counts{key} := c + 1; }
      end
    }
  }
  return counts;
}
---
extern fn tokens(text: String) -> [String];
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn train(docs: [Int * String]) -> [(Int * String) * Int] {
  return reduceByKey(plus, 0, flatMap((label, text) => map((w: String) => ((label, w), 1), tokens(text)), docs));
}
