// The replication factor and the heaviest load of a hashed edge partition.
extern fn place(u: Int, v: Int) -> Int;
fn quality(edges: [Int * Int], machines: Int) -> Rat * Int requires (machines >= 1) {
  var load := replicate(machines, 0);
  var replicas: [(Int * Int) * Bool] := [];
  var vertices: [Int * Bool] := [];
  for ((u, v) : edges) {
    var m := place(u, v) % machines;
    load[m] := load[m] + 1;
    replicas{(u, m)} := true;
    replicas{(v, m)} := true;
    vertices{u} := true;
    vertices{v} := true;
  }
  var heaviest := 0;
  for (l : load) { heaviest := max(heaviest, l); }
  return (length replicas / length vertices, heaviest);
}
---
extern fn place(u: Int, v: Int) -> Int;
fn distinct(xs: [Int]) -> [Int] { return map((x, copies) => x, group(map(x => (x, ()), xs))); }
fn quality(edges: [Int * Int], machines: Int) -> Rat * Int {
  var placed := map((u, v) => (place(u, v) % machines, (u, v)), edges);
  var replicas := group(flatMap((m, (u, v)) => [((u, m), ()), ((v, m), ())], placed));
  var vertices := distinct(flatMap((u, v) => [u, v], edges));
  var heaviest := fold(max, 0, map((m, own) => length own, group(placed)));
  return (length replicas / length vertices, heaviest);
}
