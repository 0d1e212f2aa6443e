// Length of the longest run of failed health checks.
fn outage(healthy: [Bool]) -> Int {
  var run := 0;
  var longest := 0;
  for (i : range(0, length(healthy))) {
    if (healthy[i]) { run := 0; } else {
      run := run + 1;
      if (run > longest) { longest := run; }
    }
  }
  return longest;
}
---
fn advance(state: Int * Int, ok: Bool) -> Int * Int {
  var run := if ok then 0 else fst state + 1;
  return (run, max(snd state, run));
}
fn outage(healthy: [Bool]) -> Int {
  return snd fold(advance, (0, 0), healthy);
}
