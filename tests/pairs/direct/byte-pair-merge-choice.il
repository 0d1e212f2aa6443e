// The most frequent adjacent symbol pair in a vocabulary with word counts, as in byte-pair encoding.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn nextMerge(vocabulary: [[Int] * Int]) -> (Int * Int) * Int {
  var counts: [(Int * Int) * Int] := [];
  for ((symbols, frequency) : vocabulary) {
    for (i : range(0, length symbols - 1)) {
      var pair := (symbols[i], symbols[i + 1]);
      counts{pair} := getOr(counts{pair}, 0) + frequency;
    }
  }
  var best := (-1, -1);
  var most := 0;
  for ((pair, n) : counts) {
    if (n > most) {
      best := pair;
      most := n;
    }
  }
  return (best, most);
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn bigrams(symbols: [Int]) -> [Int * Int] { return map(i => (symbols[i - 1], symbols[i]), range(1, length symbols)); }
fn commoner(a: (Int * Int) * Int, b: (Int * Int) * Int) -> (Int * Int) * Int { return if snd b > snd a then b else a; }
fn nextMerge(vocabulary: [[Int] * Int]) -> (Int * Int) * Int {
  var weighted := flatMap((symbols, frequency) => map(pair => (pair, frequency), bigrams(symbols)), vocabulary);
  return fold(commoner, ((-1, -1), 0), reduceByKey(plus, 0, weighted));
}
