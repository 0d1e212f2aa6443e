// Sum of the weights of the edges at each named vertex of an undirected graph.
fn bump(m: [String * Rat], v: String, w: Rat) -> [String * Rat] {
  match m{v} with
  | none: () => { m{v} := w; }
  | s: Rat => { m{v} := s + w; }
  end
  return m;
}
fn strength(edges: [(String * String) * Rat]) -> [String * Rat] {
  var m: [String * Rat] := [];
  for (((u, v), w) : edges) {
    m := bump(m, u, w);
    m := bump(m, v, w);
  }
  return m;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn strength(edges: [(String * String) * Rat]) -> [String * Rat] {
  return reduceByKey(add, 0, flatMap(((u, v), w) => [(u, w), (v, w)], edges));
}
