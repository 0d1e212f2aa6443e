// Joins the positional postings of two terms and counts, per visible document, where one follows the other.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn phrase(postings: [String * (Int * Int)], first: String, second: String, hidden: [Int]) -> [Int * Int] {
  var hits: [Int * Int] := [];
  for ((term, (doc, position)) : postings) {
    for ((term2, (doc2, position2)) : postings) {
      if (term == first && term2 == second && doc == doc2 && position2 == position + 1) {
        var visible := true;
        for (h : hidden) { if (h == doc) { visible := false; } }
        if (visible) { hits{doc} := getOr(hits{doc}, 0) + 1; }
      }
    }
  }
  return hits;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn contains(xs: [Int], x: Int) -> Bool { return length(filter(y => y == x, xs)) > 0; }
fn occurrences(postings: [String * (Int * Int)], wanted: String) -> [Int * Int] {
  return map((term, place) => place, filter((term, place) => term == wanted, postings));
}
fn phrase(postings: [String * (Int * Int)], first: String, second: String, hidden: [Int]) -> [Int * Int] {
  var starts := filter((doc, position) => !contains(hidden, doc), occurrences(postings, first));
  var ends := occurrences(postings, second);
  var matches := flatMap((doc, position) => filter(place => place == (doc, position + 1), ends), starts);
  return reduceByKey(plus, 0, map((doc, position) => (doc, 1), matches));
}
