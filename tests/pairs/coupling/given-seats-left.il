// Accepts bookings while seats last, by seats taken and by seats free.
fn book(capacity: Int, requests: [Int]) -> [Bool] * Int {
  var taken := 0;
  var answers: [Bool] := [];
  for (r : requests) {
    var fits := taken + r <= capacity;
    if (fits) { taken := taken + r; }
    answers := answers ++ [fits];
  }
  return (answers, taken);
}
---
fn book(capacity: Int, requests: [Int]) -> [Bool] * Int {
  var free := capacity;
  var answers: [Bool] := [];
  for (r : requests) couple (free + prev.taken == capacity) {
    answers := answers ++ [r <= free];
    if (r <= free) { free := free - r; }
  }
  return (answers, capacity - free);
}
