// The earliest start of each task under precedence constraints, and the makespan.
fn schedule(duration: [Int], before: [Int * Int]) -> [Int] * Int {
  var n := length(duration);
  var start := replicate(n, 0);
  for (round : range(1, n)) {
    var next := start;
    for ((a, b) : before) {
      var ready := start[a] + duration[a];
      if (ready > next[b]) { next[b] := ready; }
    }
    start := next;
  }
  var makespan := 0;
  for (t : range(0, n)) { makespan := max(makespan, start[t] + duration[t]); }
  return (start, makespan);
}
---
fn finishes(start: [Int], duration: [Int]) -> [Int] { return map((s, d) => s + d, zip(start, duration)); }
fn schedule(duration: [Int], before: [Int * Int]) -> [Int] * Int {
  var start := replicate(length(duration), 0);
  for (round : range(1, length(duration))) {
    var finish := finishes(start, duration);
    var waits := group(map((a, b) => (b, finish[a]), before));
    for ((t, s) : map((t, fs) => (t, fold(max, start[t], fs)), waits)) { start[t] := s; }
  }
  return (start, fold(max, 0, finishes(start, duration)));
}
