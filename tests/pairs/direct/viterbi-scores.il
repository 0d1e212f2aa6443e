// The best log score of ending in each hidden state, after a sequence of observations.
extern fn transition(from: Int, to: Int) -> Rat;
extern fn emission(state: Int, symbol: String) -> Rat;
fn viterbi(start: [Rat], observed: [String]) -> [Rat] {
  var n := length(start);
  var score := start;
  for (symbol : observed) {
    var next: [Rat] := replicate(n, 0);
    for (s : range(0, n)) {
      var best := score[0] + transition(0, s);
      for (p : range(1, n)) {
        if (score[p] + transition(p, s) > best) { best := score[p] + transition(p, s); }
      }
      next[s] := best + emission(s, symbol);
    }
    score := next;
  }
  return score;
}
---
extern fn transition(from: Int, to: Int) -> Rat;
extern fn emission(state: Int, symbol: String) -> Rat;
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn bestInto(score: [Rat], s: Int) -> Rat {
  var candidates := map((p, x) => x + transition(p, s), indexed(score));
  return fold(max, candidates[0], candidates);
}
fn viterbi(start: [Rat], observed: [String]) -> [Rat] {
  var states := range(0, length(start));
  var score := start;
  for (symbol : observed) {
    score := map((s: Int) => bestInto(score, s) + emission(s, symbol), states);
  }
  return score;
}
