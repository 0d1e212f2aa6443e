// Kernel density estimate at each grid point.
extern fn kernel(u: Rat) -> Rat;
fn kde(sample: [Rat], grid: [Rat], h: Rat) -> [Rat] requires (h > 0) {
  var density: [Rat] := replicate(length(grid), 0);
  for (x : sample) {
    for (g : range(0, length(grid))) { density[g] := density[g] + kernel((grid[g] - x) / h); }
  }
  for (g : range(0, length(grid))) { density[g] := density[g] / (length(sample) * h); }
  return density;
}
---
extern fn kernel(u: Rat) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn kde(sample: [Rat], grid: [Rat], h: Rat) -> [Rat] {
  return map((p: Rat) => sum(map((x: Rat) => kernel((p - x) / h), sample)) / (length(sample) * h), grid);
}
