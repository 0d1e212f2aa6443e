// The index served only to read scored[p], so the loop runs over the records (range-remove).
fn rankPages(web: [[Int]], damping: Rat, rounds: Int) -> [Rat] {
  var pages := length(web);
  var score: [Rat] := replicate(pages, 1 / pages);
  var round := 0;
  while (round < rounds) {
    var received: [Rat] := replicate(pages, 0);
    var scored := zip(web, score);
    for (page : scored) {
      var share := snd page / length(fst page);
      for (target : fst page) {
        received[target] := received[target] + share;
      }
    }
    score := map((total: Rat) => damping * total + (1 - damping) / pages, received);
    round := round + 1;
  }
  return score;
}
