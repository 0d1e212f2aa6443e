// A remainder by 97 of a long number, reduced at the end and at every digit.
fn checksum(groups: [[Int]]) -> Int {
  var number := 0;
  for (g : groups) {
    for (digit : g) { number := number * 10 + digit; }
  }
  return number % 97;
}
---
fn checksum(groups: [[Int]]) -> Int {
  var r := 0;
  for (g : groups) couple (r == prev.number % 97) {
    for (digit : g) couple (r == prev.number % 97) { r := (r * 10 + digit) % 97; }
  }
  return r;
}
