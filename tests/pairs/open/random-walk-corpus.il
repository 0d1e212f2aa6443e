// One random walk from every vertex that has neighbours, as for DeepWalk; a walk waits at a dead end.
extern fn draw(start: Int, step: Int) -> Int;
fn walks(adjacent: [[Int]], steps: Int) -> [[Int]]
  requires (all(ns => all(v => 0 <= v && v < length adjacent, ns), adjacent)) {
  var corpus: [[Int]] := [];
  for (start : range(0, length adjacent)) {
    if (length adjacent[start] > 0) {
      var at := start;
      var path := [start];
      for (s : range(0, steps)) {
        var options := adjacent[at];
        if (length options > 0) { at := options[draw(start, s) % length options]; }
        path := path ++ [at];
      }
      corpus := corpus ++ [path];
    }
  }
  return corpus;
}
---
extern fn draw(start: Int, step: Int) -> Int;
fn advance(adjacent: [[Int]], s: Int, start: Int, at: Int, path: [Int]) -> Int * (Int * [Int]) {
  var options := adjacent[at];
  var next := if length options == 0 then at else options[draw(start, s) % length options];
  return (start, (next, path ++ [next]));
}
fn walks(adjacent: [[Int]], steps: Int) -> [[Int]] {
  var walkers := map(v => (v, (v, [v])), filter(v => length adjacent[v] > 0, range(0, length adjacent)));
  for (s : range(0, steps)) {
    walkers := map((start, (at, path)) => advance(adjacent, s, start, at, path), walkers);
  }
  return map((start, (at, path)) => path, walkers);
}
