// Multiplicative updates of a nonnegative code h for a sparse dictionary and a signal, as in NMF.
fn encode(dictionary: [(Int * Int) * Rat], signal: [Rat], atoms: Int, rounds: Int) -> [Rat]
  requires (all(((i, k), w) => 0 <= i && i < length signal && 0 <= k && k < atoms, dictionary)) {
  var h: [Rat] := replicate(atoms, 1);
  for (r : range(0, rounds)) {
    var fitted: [Rat] := replicate(length signal, 0);
    for (((i, k), w) : dictionary) { fitted[i] := fitted[i] + w * h[k]; }
    var top: [Rat] := replicate(atoms, 0);
    var bottom: [Rat] := replicate(atoms, 0);
    for (((i, k), w) : dictionary) {
      top[k] := top[k] + w * signal[i];
      bottom[k] := bottom[k] + w * fitted[i];
    }
    for (k : range(0, atoms)) { h[k] := h[k] * top[k] / bottom[k]; }
  }
  return h;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn encode(dictionary: [(Int * Int) * Rat], signal: [Rat], atoms: Int, rounds: Int) -> [Rat] {
  var top := reduceByKey(add, 0, map(((i, k), w) => (k, w * signal[i]), dictionary));
  var h: [Rat] := replicate(atoms, 1);
  for (r : range(0, rounds)) {
    var fitted := reduceByKey(add, 0, map(((i, k), w) => (i, w * h[k]), dictionary));
    var bottom := reduceByKey(add, 0, map(((i, k), w) => (k, w * ratOr(fitted{i}, 0)), dictionary));
    h := map((k, x) => x * ratOr(top{k}, 0) / ratOr(bottom{k}, 0), indexed(h));
  }
  return h;
}
