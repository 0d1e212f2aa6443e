// The candidate with most votes. Bug: on a tie the port picks the first one voted for, not the lowest number.
fn winner(votes: [Int], candidates: Int) -> Int
  requires (candidates > 0 && all((v: Int) => 0 <= v && v < candidates, votes)) {
  var tally := replicate(candidates, 0);
  for (v : votes) { tally[v] := tally[v] + 1; }
  var best := 0;
  for (c : range(1, candidates)) {
    if (tally[c] > tally[best]) { best := c; }
  }
  return best;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn more(a: Int * Int, b: Int * Int) -> Int * Int { return if snd b > snd a then b else a; }
fn winner(votes: [Int], candidates: Int) -> Int {
  var tally := reduceByKey(plus, 0, map((v: Int) => (v, 1), votes));
  return fst fold(more, (0, 0), tally);
}
