// PageRank as plain loops. The nine programs of this folder follow the case study in
// Beckert, Bingmann, Kiefer, Sanders, Ulbrich and Weigl, "Proving Equivalence Between Imperative
// and MapReduce Implementations Using Program Transformations" (EPTCS 268, 2018).
//
// web[p] lists the pages that page p links to. In each round a page splits its score evenly
// among those pages, and its new score blends what it received with a uniform share.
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
    for (p : range(0, pages)) {
      score[p] := damping * received[p] + (1 - damping) / pages;
    }
    round := round + 1;
  }
  return score;
}
