// The number of flushes of a write buffer, with the buffer and with its fill alone.
fn flushes(writes: [[String]], capacity: Int) -> Int * Int {
  var buffer: [String] := [];
  var n := 0;
  for (w : writes) {
    buffer := buffer ++ w;
    if (length(buffer) >= capacity) { buffer := []; n := n + 1; }
  }
  return (n, length(buffer));
}
---
fn flushes(writes: [[String]], capacity: Int) -> Int * Int {
  var room := capacity;
  var n := 0;
  for (w : writes) couple (room == capacity - length(prev.buffer)) {
    if (length(w) >= room) { room := capacity; n := n + 1; } else { room := room - length(w); }
  }
  return (n, capacity - room);
}
