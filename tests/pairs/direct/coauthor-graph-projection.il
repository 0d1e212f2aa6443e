// Projects papers onto weighted links between their authors, and keeps the strong links.
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn coauthors(papers: [[Int]], least: Rat) -> [(Int * Int) * Rat] {
  var weight: [(Int * Int) * Rat] := [];
  for (authors : papers) {
    if (length(authors) > 1) {
      var share := 1 / (length(authors) - 1);
      for (a : authors) {
        for (b : authors) {
          if (a < b) { weight{(a, b)} := ratOr(weight{(a, b)}, 0) + share; }
        }
      }
    }
  }
  var strong: [(Int * Int) * Rat] := [];
  for (link : weight) {
    if (snd link >= least) { strong := strong ++ [link]; }
  }
  return strong;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn links(authors: [Int]) -> [(Int * Int) * Rat] {
  var pairs := flatMap((a: Int) => map((b: Int) => (a, b), authors), authors);
  return map((p: Int * Int) => (p, 1 / (length(authors) - 1)), filter((a, b) => a < b, pairs));
}
fn coauthors(papers: [[Int]], least: Rat) -> [(Int * Int) * Rat] {
  var joint := filter((authors: [Int]) => length(authors) > 1, papers);
  var weight := reduceByKey(add, 0, flatMap(links, joint));
  return filter((pair, w) => w >= least, weight);
}
