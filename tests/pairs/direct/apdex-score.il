// Apdex: satisfied requests count 1, tolerated ones count one half.
fn apdex(latencies: [Int], target: Int) -> Rat {
  var satisfied := 0;
  var tolerated := 0;
  for (l : latencies) {
    if (l <= target) { satisfied := satisfied + 1; }
    else if (l <= 4 * target) { tolerated := tolerated + 1; }
  }
  return (satisfied + tolerated / 2) / length(latencies);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn credit(l: Int, target: Int) -> Rat { return if l <= target then 1 else if l <= 4 * target then 0.5 else 0; }
fn apdex(latencies: [Int], target: Int) -> Rat {
  return sum(map((l: Int) => credit(l, target), latencies)) / length(latencies);
}
