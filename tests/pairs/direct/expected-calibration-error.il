// The gap between confidence and accuracy, averaged over confidence bins.
extern fn binOf(confidence: Rat) -> Int;
fn calibration(predictions: [Rat * Bool]) -> Rat {
  var bins: [Int * (Rat * Int)] := [];
  for ((p, right) : predictions) {
    var b := binOf(p);
    var cell: Rat * Int := (0, 0);
    match bins{b} with | none: () => { } | old: Rat * Int => { cell := old; } end
    bins{b} := (fst cell + p, if right then snd cell + 1 else snd cell);
  }
  var gap: Rat := 0;
  for ((b, (confidence, hits)) : bins) { gap := gap + abs(confidence - hits); }
  return gap / length(predictions);
}
---
extern fn binOf(confidence: Rat) -> Int;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn binGap(members: [Rat * Bool]) -> Rat {
  var confidence := sum(map((p, right) => p, members));
  var hits := length(filter((p, right) => right, members));
  return abs(confidence - hits);
}
fn calibration(predictions: [Rat * Bool]) -> Rat {
  var bins := group(map((e: Rat * Bool) => (binOf(fst e), e), predictions));
  return sum(map((b, members) => binGap(members), bins)) / length(predictions);
}
