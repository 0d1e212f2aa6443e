// A worker sees one record, not two arrays, so each page's links and score are paired up.
// The loops stay coupled because `scored` is zip(web, score) throughout.
fn rankPages(web: [[Int]], damping: Rat, rounds: Int) -> [Rat] {
  var pages := length(web);
  var score: [Rat] := replicate(pages, 1 / pages);
  var round := 0;
  while (round < rounds) {
    var received: [Rat] := replicate(pages, 0);
    var scored := zip(web, score);
    for (p : range(0, pages)) {
      var share := snd scored[p] / length(fst scored[p]);
      for (target : fst scored[p]) {
        received[target] := received[target] + share;
      }
    }
    score := map((total: Rat) => damping * total + (1 - damping) / pages, received);
    round := round + 1;
  }
  return score;
}
