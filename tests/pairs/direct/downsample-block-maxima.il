// The largest value of each full block of a series.
fn blockMaxima(xs: [Rat], size: Int) -> [Rat] requires (size > 0) {
  var out: [Rat] := [];
  for (b : range(0, div(length(xs), size))) {
    var m := xs[b * size];
    for (j : range(1, size)) { m := max(m, xs[b * size + j]); }
    out := out ++ [m];
  }
  return out;
}
---
fn blockMaxima(xs: [Rat], size: Int) -> [Rat] {
  var blocks := map((b: Int) => map((j: Int) => xs[b * size + j], range(0, size)), range(0, div(length(xs), size)));
  return map((block: [Rat]) => fold(max, block[0], block), blocks);
}
