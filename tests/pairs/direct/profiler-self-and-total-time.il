// Self time and total time of each function, from weighted stack samples.
fn profile(samples: [[String] * Int]) -> [String * (Int * Int)] {
  var times: [String * (Int * Int)] := [];
  for ((stack, ticks) : samples) {
    for (depth : range(0, length(stack))) {
      var t := (0, 0);
      match times{stack[depth]} with | none: () => { } | old: Int * Int => { t := old; } end
      if (depth == length(stack) - 1) { t := (fst t + ticks, snd t); }
      times{stack[depth]} := (fst t, snd t + ticks);
    }
  }
  return times;
}
---
fn frames(stack: [String], ticks: Int) -> [String * (Int * Int)] {
  var top := length(stack) - 1;
  return map((depth, name) => (name, (if depth == top then ticks else 0, ticks)),
             zip(range(0, length(stack)), stack));
}
fn profile(samples: [[String] * Int]) -> [String * (Int * Int)] {
  var charged := flatMap((stack, ticks) => frames(stack, ticks), samples);
  return reduceByKey((a: Int * Int) (b: Int * Int) => (fst a + fst b, snd a + snd b), (0, 0), charged);
}
