// The sentiment of each document. Bug: the port looks a token up before it drops the unknown ones, marked -1.
fn sentiment(docs: [[Int]], weight: [Rat]) -> [Rat]
  requires (all((doc: [Int]) => all((t: Int) => -1 <= t && t < length(weight), doc), docs)) {
  var out: [Rat] := [];
  for (doc : docs) {
    var s: Rat := 0;
    for (t : doc) {
      if (t >= 0) { s := s + weight[t]; }
    }
    out := out ++ [s / length(doc)];
  }
  return out;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn score(doc: [Int], weight: [Rat]) -> Rat {
  var looked := map((t: Int) => (t, weight[t]), doc);
  return sum(map((t, w) => w, filter((t, w) => t >= 0, looked))) / length(doc);
}
fn sentiment(docs: [[Int]], weight: [Rat]) -> [Rat] {
  return map((doc: [Int]) => score(doc, weight), docs);
}
