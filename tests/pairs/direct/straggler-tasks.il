// The tasks that ran longer than a multiple of the mean duration of their stage.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn stragglers(tasks: [(Int * String) * Int], factor: Rat) -> [Int * String] {
  var time: [Int * Int] := [];
  var count: [Int * Int] := [];
  for (((stage, task), duration) : tasks) {
    time{stage} := getOr(time{stage}, 0) + duration;
    count{stage} := getOr(count{stage}, 0) + 1;
  }
  var slow: [Int * String] := [];
  for (((stage, task), duration) : tasks) {
    var mean := getOr(time{stage}, 0) / getOr(count{stage}, 0);
    if (duration > factor * mean) { slow := slow ++ [(stage, task)]; }
  }
  return slow;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn stragglers(tasks: [(Int * String) * Int], factor: Rat) -> [Int * String] {
  var byStage := group(map(((stage, task), duration) => (stage, duration), tasks));
  var limits := map((stage, ds) => (stage, factor * total(ds) / length ds), byStage);
  return map((id, duration) => id, filter((id, duration) => duration > ratOr(limits{fst id}, 0), tasks));
}
