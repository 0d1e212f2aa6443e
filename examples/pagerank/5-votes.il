// A vote is a target with the share that it gets. Votes do not depend on `received`,
// so all of them can be cast before any is counted. This is the map phase.
fn rankPages(web: [[Int]], damping: Rat, rounds: Int) -> [Rat] {
  var pages := length(web);
  var score: [Rat] := replicate(pages, 1 / pages);
  var round := 0;
  while (round < rounds) {
    var received: [Rat] := replicate(pages, 0);
    var scored := zip(web, score);
    var votesByPage :=
      map((page: [Int] * Rat) => map((target: Int) => (target, snd page / length(fst page)), fst page),
          scored);
    for (votes : votesByPage) {
      for (vote : votes) {
        received[fst vote] := received[fst vote] + snd vote;
      }
    }
    score := map((total: Rat) => damping * total + (1 - damping) / pages, received);
    round := round + 1;
  }
  return score;
}
