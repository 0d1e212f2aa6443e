// `reduceByKey` is a fold of each group. What is left is one MapReduce job for each round.
fn rankPages(web: [[Int]], damping: Rat, rounds: Int) -> [Rat] {
  var pages := length(web);
  var score: [Rat] := replicate(pages, 1 / pages);
  var round := 0;
  while (round < rounds) {
    var scored := zip(web, score);
    var votes :=
      flatMap((page: [Int] * Rat) => map((target: Int) => (target, snd page / length(fst page)), fst page),
              scored);
    var totals := reduceByKey((a: Rat) (b: Rat) => a + b, 0, votes);
    var received: [Rat] := replicate(pages, 0);
    for (entry : totals) {
      received[fst entry] := snd entry;
    }
    score := map((total: Rat) => damping * total + (1 - damping) / pages, received);
    round := round + 1;
  }
  return score;
}
