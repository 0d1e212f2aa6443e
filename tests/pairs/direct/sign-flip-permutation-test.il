// The p-value of a paired permutation test that flips the signs of the differences at random.
extern fn flip(trial: Int, position: Int) -> Bool;
fn pValue(pairs: [Rat * Rat], trials: Int) -> Rat requires (trials >= 0) {
  var observed: Rat := 0;
  for ((before, after) : pairs) { observed := observed + (after - before); }
  var extreme := 1;
  for (t : range(0, trials)) {
    var s: Rat := 0;
    for (i : range(0, length pairs)) {
      var d := snd pairs[i] - fst pairs[i];
      if (flip(t, i)) { s := s - d; } else { s := s + d; }
    }
    if (abs(s) >= abs(observed)) { extreme := extreme + 1; }
  }
  return extreme / (trials + 1);
}
---
extern fn flip(trial: Int, position: Int) -> Bool;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn pValue(pairs: [Rat * Rat], trials: Int) -> Rat {
  var diffs := map((before, after) => after - before, pairs);
  var observed := abs(sum(diffs));
  var numbered := indexed(diffs);
  var statistics := map(t => sum(map((i, d) => if flip(t, i) then -d else d, numbered)), range(0, trials));
  return (1 + length(filter(s => abs(s) >= observed, statistics))) / (trials + 1);
}
