// Takes prefix sums in place if the report is cumulative.
fn report(xs: [Rat], cumulative: Bool) -> [Rat] {
  if (cumulative) {
    var n := length(xs);
    for (i : range(1, n)) { xs[i] := xs[i] + xs[i - 1]; }
  }
  return xs;
}
---
by while-to-for;
fn report(xs: [Rat], cumulative: Bool) -> [Rat] {
  if (cumulative) {
    var n := length(xs);
    var i := 1;
    while (i < n) {
      xs[i] := xs[i] + xs[i - 1];
      i := i + 1;
    }
  }
  return xs;
}
