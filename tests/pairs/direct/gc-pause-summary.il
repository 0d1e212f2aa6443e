// The count, total and maximum of long collector pauses, over the logs of all workers.
fn pauses(workers: [[String * Rat]], floor: Rat) -> Int * (Rat * Rat) {
  var count := 0;
  var time: Rat := 0;
  var worst: Rat := 0;
  for (log : workers) {
    for ((kind, ms) : log) {
      if (kind == "gc" && ms >= floor) {
        count := count + 1;
        time := time + ms;
        if (ms > worst) { worst := ms; }
      }
    }
  }
  return (count, (time, worst));
}
---
fn combine(a: Int * (Rat * Rat), b: Int * (Rat * Rat)) -> Int * (Rat * Rat) {
  return (fst a + fst b, (fst snd a + fst snd b, max(snd snd a, snd snd b)));
}
fn summarise(log: [String * Rat], floor: Rat) -> Int * (Rat * Rat) {
  var long := filter((kind, ms) => kind == "gc" && ms >= floor, log);
  return fold(combine, (0, (0, 0)), map((kind, ms) => (1, (ms, ms)), long));
}
fn pauses(workers: [[String * Rat]], floor: Rat) -> Int * (Rat * Rat) {
  return fold(combine, (0, (0, 0)), map((log: [String * Rat]) => summarise(log, floor), workers));
}
