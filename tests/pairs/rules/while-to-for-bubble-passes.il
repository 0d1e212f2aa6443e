// Sorts named scores by passes of swaps, until a pass swaps nothing.
fn rank(xs: [String * Int]) -> [String * Int] {
  var swapped := true;
  var last := length(xs) - 1;
  while (swapped) {
    swapped := false;
    for (i : range(0, last)) {
      if (snd xs[i] > snd xs[i + 1]) {
        var t := xs[i];
        xs[i] := xs[i + 1];
        xs[i + 1] := t;
        swapped := true;
      }
    }
  }
  return xs;
}
---
by while-to-for;
fn rank(xs: [String * Int]) -> [String * Int] {
  var swapped := true;
  var last := length(xs) - 1;
  while (swapped) {
    swapped := false;
    var i := 0;
    while (i < last) {
      if (snd xs[i] > snd xs[i + 1]) {
        var t := xs[i];
        xs[i] := xs[i + 1];
        xs[i + 1] := t;
        swapped := true;
      }
      i := i + 1;
    }
  }
  return xs;
}
