// Moving averages of a series. Bug: the port leaves out the last window.
fn moving(xs: [Rat], width: Int) -> [Rat] requires (width > 0) {
  var out: [Rat] := [];
  var i := 0;
  while (i + width <= length(xs)) {
    var s: Rat := 0;
    for (k : range(0, width)) { s := s + xs[i + k]; }
    out := out ++ [s / width];
    i := i + 1;
  }
  return out;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn window(xs: [Rat], from: Int, width: Int) -> [Rat] {
  return map((k: Int) => xs[k], range(from, from + width));
}
fn moving(xs: [Rat], width: Int) -> [Rat] {
  var windows := map((i: Int) => window(xs, i, width), range(0, length(xs) - width));
  return map((w: [Rat]) => sum(w) / width, windows);
}
