// The sum of the leading run of positive entries, with and without a bounds check.
fn leadingRun(xs: [Int]) -> Int * Int {
  var i := 0;
  var s := 0;
  var going := true;
  while (going && i < length(xs)) {
    var x := if i >= 0 then xs[i] else 0;
    if (x > 0) { s := s + x; i := i + 1; } else { going := false; }
  }
  return (min(i, length(xs)), s);
}
---
fn leadingRun(xs: [Int]) -> Int * Int {
  var i := 0;
  var s := 0;
  var going := true;
  while (going && i < length(xs)) {
    if (xs[i] > 0) { s := s + xs[i]; i := i + 1; } else { going := false; }
  }
  return (i, s);
}
