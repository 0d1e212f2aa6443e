// The F statistic of a one-way analysis of variance.
fn anova(groups: [[Rat]]) -> Rat {
  var n := 0;
  var grand: Rat := 0;
  for (g : groups) {
    for (x : g) { grand := grand + x; n := n + 1; }
  }
  grand := grand / n;
  var between: Rat := 0;
  var within: Rat := 0;
  for (g : groups) {
    var m: Rat := 0;
    for (x : g) { m := m + x; }
    m := m / length(g);
    between := between + length(g) * (m - grand) * (m - grand);
    for (x : g) { within := within + (x - m) * (x - m); }
  }
  return (between / (length(groups) - 1)) / (within / (n - length(groups)));
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn mean(xs: [Rat]) -> Rat { return sum(xs) / length(xs); }
fn square(x: Rat) -> Rat { return x * x; }
fn anova(groups: [[Rat]]) -> Rat {
  var values := concat(groups);
  var grand := mean(values);
  var withMeans := map((g: [Rat]) => (g, mean(g)), groups);
  var between := sum(map((g, m) => length(g) * square(m - grand), withMeans));
  var within := sum(flatMap((g, m) => map((x: Rat) => square(x - m), g), withMeans));
  var k := length(groups);
  return (between / (k - 1)) / (within / (length(values) - k));
}
