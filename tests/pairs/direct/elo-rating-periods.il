// Elo ratings, updated once per period from all its (winner, loser) games.
extern fn expected(difference: Rat) -> Rat;
fn elo(rating: [Rat], periods: [[Int * Int]], k: Rat) -> [Rat]
  requires (all(games => all((a, b) => 0 <= a && a < length rating && 0 <= b && b < length rating, games), periods)) {
  for (games : periods) {
    var change: [Rat] := replicate(length rating, 0);
    for ((winner, loser) : games) {
      var surprise := 1 - expected(rating[winner] - rating[loser]);
      change[winner] := change[winner] + surprise;
      change[loser] := change[loser] - surprise;
    }
    for (p : range(0, length rating)) { rating[p] := rating[p] + k * change[p]; }
  }
  return rating;
}
---
extern fn expected(difference: Rat) -> Rat;
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn transfers(rating: [Rat], winner: Int, loser: Int) -> [Int * Rat] {
  var surprise := 1 - expected(rating[winner] - rating[loser]);
  return [(winner, surprise), (loser, -surprise)];
}
fn elo(rating: [Rat], periods: [[Int * Int]], k: Rat) -> [Rat] {
  for (games : periods) {
    var change := reduceByKey(add, 0, flatMap((winner, loser) => transfers(rating, winner, loser), games));
    rating := map((p, r) => r + k * ratOr(change{p}, 0), indexed(rating));
  }
  return rating;
}
