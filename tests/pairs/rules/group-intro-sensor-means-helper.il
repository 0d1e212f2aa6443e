// The mean reading of each sensor, from sums and counts kept in pairs.
fn accumulate(n: Int, readings: [Int * Rat]) -> [Rat * Int] {
  var acc: [Rat * Int] := replicate(n, (0, 0));
  var updates := map((s, xs) => (s, fold((a: Rat * Int) (x: Rat) => (fst a + x, snd a + 1), acc[s], xs)), group(readings));
  for ((s, a) : updates) { acc[s] := a; }
  return acc;
}
fn means(n: Int, readings: [Int * Rat]) -> [Rat] {
  return map((t, c) => t / c, accumulate(n, readings));
}
---
by group-intro;
fn accumulate(n: Int, readings: [Int * Rat]) -> [Rat * Int] {
  var acc: [Rat * Int] := replicate(n, (0, 0));
  for ((s, x) : readings) { acc[s] := (fst acc[s] + x, snd acc[s] + 1); }
  return acc;
}
fn means(n: Int, readings: [Int * Rat]) -> [Rat] {
  return map((t, c) => t / c, accumulate(n, readings));
}
