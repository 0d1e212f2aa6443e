// Batch rounds of a one-dimensional self-organising map with a triangular neighbourhood.
fn som(points: [Rat], nodes: [Rat], rounds: Int) -> [Rat] requires (length nodes > 0) {
  var k := length nodes;
  for (r : range(0, rounds)) {
    var pull: [Rat] := replicate(k, 0);
    var mass := replicate(k, 0);
    for (p : points) {
      var best := 0;
      for (j : range(1, k)) {
        if (abs(p - nodes[j]) < abs(p - nodes[best])) { best := j; }
      }
      for (j : range(0, k)) {
        var h := max(0, 2 - abs(j - best));
        pull[j] := pull[j] + h * p;
        mass[j] := mass[j] + h;
      }
    }
    for (j : range(0, k)) { if (mass[j] > 0) { nodes[j] := pull[j] / mass[j]; } }
  }
  return nodes;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn winner(nodes: [Rat], p: Rat) -> Int {
  return fold((b: Int) (j: Int) => if abs(p - nodes[j]) < abs(p - nodes[b]) then j else b, 0, range(1, length nodes));
}
fn moved(j: Int, old: Rat, matched: [Int * Rat]) -> Rat {
  var weighted := map((best, p) => (max(0, 2 - abs(j - best)), p), matched);
  var mass := total(map((h, p) => h, weighted));
  return if mass > 0 then sum(map((h, p) => h * p, weighted)) / mass else old;
}
fn som(points: [Rat], nodes: [Rat], rounds: Int) -> [Rat] {
  for (r : range(0, rounds)) {
    var matched := map(p => (winner(nodes, p), p), points);
    nodes := map((j, old) => moved(j, old, matched), indexed(nodes));
  }
  return nodes;
}
