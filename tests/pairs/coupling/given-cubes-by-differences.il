// Tabulates an unknown function at the cubes, by multiplying and by finite differences.
extern fn sample(at: Int) -> Rat;
fn table(n: Int) -> [Rat] {
  var out: [Rat] := [];
  for (i : range(0, n)) { out := out ++ [sample(i * i * i)]; }
  return out;
}
---
extern fn sample(at: Int) -> Rat;
fn table(n: Int) -> [Rat] {
  var out: [Rat] := [];
  var cube := 0;
  var d1 := 1;
  var d2 := 6;
  for (i : range(0, n)) couple (cube == i * i * i && d1 == 3 * i * i + 3 * i + 1 && d2 == 6 * i + 6) {
    out := out ++ [sample(cube)];
    cube := cube + d1;
    d1 := d1 + d2;
    d2 := d2 + 6;
  }
  return out;
}
