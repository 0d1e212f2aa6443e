// The hypotheses rejected by the Benjamini-Hochberg procedure at a false discovery rate.
fn discoveries(tests: [String * Rat], alpha: Rat) -> [String] {
  var m := length tests;
  var cutoff: Rat := -1;
  for ((name, p) : tests) {
    var rank := 0;
    for ((other, q) : tests) {
      if (q <= p) { rank := rank + 1; }
    }
    if (p <= alpha * rank / m && p > cutoff) { cutoff := p; }
  }
  var rejected: [String] := [];
  for ((name, p) : tests) {
    if (p <= cutoff) { rejected := rejected ++ [name]; }
  }
  return rejected;
}
---
fn discoveries(tests: [String * Rat], alpha: Rat) -> [String] {
  var ps := map((name, p) => p, tests);
  var ranked := map(p => (p, length(filter(q => q <= p, ps))), ps);
  var passing := map((p, rank) => p, filter((p, rank) => p <= alpha * rank / length ps, ranked));
  var cutoff := fold(max, -1., passing);
  return map((name, p) => name, filter((name, p) => p <= cutoff, tests));
}
