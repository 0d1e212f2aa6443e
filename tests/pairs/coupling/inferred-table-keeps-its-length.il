// Adds values into hash slots, with the table size read each time and kept once.
fn slots(table: [Rat], items: [Int * Rat]) -> [Rat] {
  for ((key, v) : items) {
    var s := key % length(table);
    table[s] := table[s] + v;
  }
  return table;
}
---
fn slots(table: [Rat], items: [Int * Rat]) -> [Rat] {
  var size := length(table);
  var cells := table;
  for ((key, v) : items) { cells[key % size] := cells[key % size] + v; }
  return cells;
}
