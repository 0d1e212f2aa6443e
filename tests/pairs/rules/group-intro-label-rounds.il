// Spreads the smallest label along edges for some rounds.
fn spread(labels: [Int], edges: [Int * Int], rounds: Int) -> [Int] {
  var r := 0;
  while (r < rounds) {
    var offers := map((u, v) => (v, labels[u]), edges);
    var lowest := map((v, ls) => (v, fold((a: Int) (l: Int) => min(a, l), labels[v], ls)), group(offers));
    for ((v, l) : lowest) { labels[v] := l; }
    r := r + 1;
  }
  return labels;
}
---
by group-intro;
fn spread(labels: [Int], edges: [Int * Int], rounds: Int) -> [Int] {
  var r := 0;
  while (r < rounds) {
    var offers := map((u, v) => (v, labels[u]), edges);
    for ((v, l) : offers) { labels[v] := min(labels[v], l); }
    r := r + 1;
  }
  return labels;
}
