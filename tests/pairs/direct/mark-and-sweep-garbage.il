// Marks the objects reachable from the roots until nothing changes, then adds up the bytes of the rest.
fn garbage(objects: [Bool * Int], refs: [Int * Int]) -> Int
  requires (all((a, b) => 0 <= a && a < length objects && 0 <= b && b < length objects, refs)) {
  var marked := replicate(length objects, false);
  for (i : range(0, length objects)) { marked[i] := fst objects[i]; }
  var changed := true;
  while (changed) {
    var next := marked;
    for ((a, b) : refs) {
      if (marked[a]) { next[b] := true; }
    }
    changed := next != marked;
    marked := next;
  }
  var freed := 0;
  for (i : range(0, length objects)) {
    if (!marked[i]) { freed := freed + snd objects[i]; }
  }
  return freed;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn contains(xs: [Int], x: Int) -> Bool { return length(filter(y => y == x, xs)) > 0; }
fn garbage(objects: [Bool * Int], refs: [Int * Int]) -> Int {
  var marked := map((root, bytes) => root, objects);
  var changed := true;
  while (changed) {
    var reached := map((a, b) => b, filter((a, b) => marked[a], refs));
    var next := map((i, m) => m || contains(reached, i), zip(range(0, length marked), marked));
    changed := next != marked;
    marked := next;
  }
  return total(map((m, (root, bytes)) => bytes, filter((m, object) => !m, zip(marked, objects))));
}
