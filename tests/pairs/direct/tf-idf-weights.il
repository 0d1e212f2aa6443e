// The tf-idf weight of each term of each document.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
extern fn log(x: Rat) -> Rat;
fn tfidf(docs: [[String]]) -> [[String * Rat]] {
  var tfs: [[String * Int]] := [];
  var df: [String * Int] := [];
  for (doc : docs) {
    var tf: [String * Int] := [];
    for (w : doc) { tf{w} := getOr(tf{w}, 0) + 1; }
    for ((w, c) : tf) { df{w} := getOr(df{w}, 0) + 1; }
    tfs := tfs ++ [tf];
  }
  var out: [[String * Rat]] := [];
  for (tf : tfs) {
    var weights: [String * Rat] := [];
    for ((w, c) : tf) { weights := weights ++ [(w, c * log(length(docs) / getOr(df{w}, 0)))]; }
    out := out ++ [weights];
  }
  return out;
}
---
extern fn log(x: Rat) -> Rat;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn countByValue(words: [String]) -> [String * Int] {
  return reduceByKey(plus, 0, map((w: String) => (w, 1), words));
}
fn tfidf(docs: [[String]]) -> [[String * Rat]] {
  var tfs := map(countByValue, docs);
  var df := countByValue(flatMap((tf: [String * Int]) => map((w, c) => w, tf), tfs));
  var n := length(docs);
  return map((tf: [String * Int]) => map((w, c) => (w, c * log(n / getOr(df{w}, 0))), tf), tfs);
}
