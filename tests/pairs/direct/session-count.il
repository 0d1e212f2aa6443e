// Number of sessions in a click stream, split at gaps above a timeout.
fn sessions(times: [Int], timeout: Int) -> Int requires (length(times) > 0) {
  var count := 1;
  for (i : range(1, length(times))) {
    if (times[i] - times[i - 1] > timeout) { count := count + 1; }
  }
  return count;
}
---
fn sessions(times: [Int], timeout: Int) -> Int {
  var gaps := map((i: Int) => times[i + 1] - times[i], range(0, length(times) - 1));
  return 1 + length(filter((g: Int) => g > timeout, gaps));
}
