// The last loop sets each score from one entry of `received`, so it is a `map` (map-introduce).
// That needs both arrays to have the same length in every round, which il2coq finds by itself.
fn rankPages(web: [[Int]], damping: Rat, rounds: Int) -> [Rat] {
  var pages := length(web);
  var score: [Rat] := replicate(pages, 1 / pages);
  var round := 0;
  while (round < rounds) {
    var received: [Rat] := replicate(pages, 0);
    for (p : range(0, pages)) {
      var share := score[p] / length(web[p]);
      for (target : web[p]) {
        received[target] := received[target] + share;
      }
    }
    score := map((total: Rat) => damping * total + (1 - damping) / pages, received);
    round := round + 1;
  }
  return score;
}
