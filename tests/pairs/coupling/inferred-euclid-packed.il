// The extended Euclidean algorithm, with four variables and with two pairs.
fn bezout(a: Int, b: Int) -> Int * Int {
  var r0 := a;
  var r1 := b;
  var s0 := 1;
  var s1 := 0;
  while (r1 != 0) {
    var q := div(r0, r1);
    var r := r0 - q * r1;
    var s := s0 - q * s1;
    r0 := r1; r1 := r;
    s0 := s1; s1 := s;
  }
  return (r0, s0);
}
---
fn bezout(a: Int, b: Int) -> Int * Int {
  var older := (a, 1);
  var newer := (b, 0);
  while (fst newer != 0) {
    var q := div(fst older, fst newer);
    var next := (fst older - q * fst newer, snd older - q * snd newer);
    older := newer;
    newer := next;
  }
  return older;
}
