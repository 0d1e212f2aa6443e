// Semi-join: the suppliers with at least one late shipment.
fn late(suppliers: [Int * String], shipments: [Int * (Int * Int)]) -> [String] {
  var out: [String] := [];
  for ((id, name) : suppliers) {
    var n := 0;
    for ((s, (due, arrived)) : shipments) {
      if (s == id && arrived > due) { n := n + 1; }
    }
    if (n > 0) { out := out ++ [name]; }
  }
  return out;
}
---
fn contains(xs: [Int], x: Int) -> Bool { return fold((found: Bool) (y: Int) => found || y == x, false, xs); }
fn late(suppliers: [Int * String], shipments: [Int * (Int * Int)]) -> [String] {
  var culprits := map((s, dates) => s, filter((s, (due, arrived)) => arrived > due, shipments));
  return map((id, name) => name, filter((id, name) => contains(culprits, id), suppliers));
}
