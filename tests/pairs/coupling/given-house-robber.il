// The best sum without neighbours, by taken and skipped, and by the last two optima.
fn best(values: [Int]) -> Int {
  var taken := 0;
  var skipped := 0;
  var i := 0;
  while (i < length(values)) {
    var t := skipped + values[i];
    skipped := max(skipped, taken);
    taken := t;
    i := i + 1;
  }
  return max(taken, skipped);
}
---
fn best(values: [Int]) -> Int {
  var last := 0;
  var before := 0;
  var i := 0;
  while (i < length(values)) couple (last == max(prev.taken, prev.skipped) && before == prev.skipped) {
    var now := max(last, before + values[i]);
    before := last;
    last := now;
    i := i + 1;
  }
  return last;
}
