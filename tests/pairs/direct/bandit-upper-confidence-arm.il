// The arm with the highest upper confidence bound, from a log of pulls and rewards.
extern fn bonus(pulls: Int, rounds: Int) -> Rat;
fn choose(arms: Int, log: [Int * Rat]) -> Int
  requires (arms > 0 && all((a, r) => 0 <= a && a < arms, log)) {
  var reward: [Rat] := replicate(arms, 0);
  var pulls := replicate(arms, 0);
  for ((a, r) : log) {
    reward[a] := reward[a] + r;
    pulls[a] := pulls[a] + 1;
  }
  var bound: [Rat] := replicate(arms, 0);
  for (a : range(0, arms)) { bound[a] := reward[a] / pulls[a] + bonus(pulls[a], length(log)); }
  var best := 0;
  for (a : range(0, arms)) {
    if (bound[a] > bound[best]) { best := a; }
  }
  return best;
}
---
extern fn bonus(pulls: Int, rounds: Int) -> Rat;
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn argmax(xs: [Rat]) -> Int {
  return fst fold((a: Int * Rat) (b: Int * Rat) => if snd b > snd a then b else a, (0, xs[0]), indexed(xs));
}
fn choose(arms: Int, log: [Int * Rat]) -> Int {
  var seen := reduceByKey((s: Rat * Int) (r: Rat) => (fst s + r, snd s + 1), (0, 0), log);
  var stats: [Rat * Int] := replicate(arms, (0, 0));
  for ((a, s) : seen) { stats[a] := s; }
  return argmax(map((reward, pulls) => reward / pulls + bonus(pulls, length(log)), stats));
}
