// The end of a grid walk, in plain and in diagonal coordinates.
fn walk(legs: [[Bool * Int]]) -> Int * Int {
  var x := 0;
  var y := 0;
  for (leg : legs) {
    for ((east, d) : leg) {
      if (east) { x := x + d; } else { y := y + d; }
    }
  }
  return (x + y, x - y);
}
---
fn walk(legs: [[Bool * Int]]) -> Int * Int {
  var u := 0;
  var v := 0;
  for (leg : legs) couple (u == prev.x + prev.y && v == prev.x - prev.y) {
    for ((east, d) : leg) couple (u == prev.x + prev.y && v == prev.x - prev.y) {
      u := u + d;
      v := if east then v + d else v - d;
    }
  }
  return (u, v);
}
