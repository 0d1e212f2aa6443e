// The ends of the sliding windows of minutes in which the error ratio is above a budget.
fn burning(minutes: [Int * Int], width: Int, budget: Rat) -> [Int] requires (width > 0) {
  var alerts: [Int] := [];
  var first := 0;
  while (first + width <= length(minutes)) {
    var errors := 0;
    var requests := 0;
    for (k : range(first, first + width)) {
      errors := errors + fst minutes[k];
      requests := requests + snd minutes[k];
    }
    if (errors > budget * requests) { alerts := alerts ++ [first + width - 1]; }
    first := first + 1;
  }
  return alerts;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn sliding(xs: [Int * Int], width: Int) -> [Int * [Int * Int]] {
  return map((i: Int) => (i, map((k: Int) => xs[k], range(i, i + width))), range(0, length(xs) - width + 1));
}
fn over(window: [Int * Int], budget: Rat) -> Bool {
  return total(map((e, r) => e, window)) > budget * total(map((e, r) => r, window));
}
fn burning(minutes: [Int * Int], width: Int, budget: Rat) -> [Int] {
  var hot := filter((i, window) => over(window, budget), sliding(minutes, width));
  return map((i, window) => i + width - 1, hot);
}
