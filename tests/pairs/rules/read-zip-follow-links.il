// Follows links from a start for some hops, and adds up the tolls.
fn travel(next: [Int], toll: [Rat], start: Int, hops: Int) -> Int * Rat
  requires (length(next) == length(toll)) {
  var at := start;
  var paid: Rat := 0;
  while (hops > 0) {
    var here := (next[at], toll[at]);
    paid := paid + snd here;
    at := fst here;
    hops := hops - 1;
  }
  return (at, paid);
}
---
by read-zip;
fn travel(next: [Int], toll: [Rat], start: Int, hops: Int) -> Int * Rat {
  var at := start;
  var paid: Rat := 0;
  while (hops > 0) {
    var here := zip(next, toll)[at];
    paid := paid + snd here;
    at := fst here;
    hops := hops - 1;
  }
  return (at, paid);
}
