// Counts the separators outside quotes, by counting quotes and by a flag.
fn separators(chars: [String]) -> Int * Bool {
  var quotes := 0;
  var n := 0;
  for (c : chars) {
    if (c == "'") { quotes := quotes + 1; } else if (c == "," && quotes % 2 == 0) { n := n + 1; }
  }
  return (n, quotes % 2 == 0);
}
---
fn separators(chars: [String]) -> Int * Bool {
  var inside := false;
  var n := 0;
  for (c : chars) couple (inside == (prev.quotes % 2 == 1)) {
    if (c == "'") { inside := !inside; } else if (c == "," && !inside) { n := n + 1; }
  }
  return (n, !inside);
}
