// Adds to each feature vector those of the in-neighbours and applies a rectifier, for some layers.
fn propagate(features: [[Rat]], edges: [Int * Int], d: Int, layers: Int) -> [[Rat]]
  requires (all((f: [Rat]) => length(f) == d, features)
            && all((u, v) => 0 <= u && u < length(features) && 0 <= v && v < length(features), edges)) {
  for (layer : range(0, layers)) {
    var next := features;
    for ((u, v) : edges) {
      for (j : range(0, d)) { next[v][j] := next[v][j] + features[u][j]; }
    }
    for (v : range(0, length(next))) {
      for (j : range(0, d)) { next[v][j] := max(next[v][j], 0); }
    }
    features := next;
  }
  return features;
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn relu(f: [Rat]) -> [Rat] { return map((x: Rat) => max(x, 0), f); }
fn propagate(features: [[Rat]], edges: [Int * Int], d: Int, layers: Int) -> [[Rat]] {
  for (layer : range(0, layers)) {
    var inbox := group(map((u, v) => (v, features[u]), edges));
    var updated := map((v, messages) => (v, fold(vadd, features[v], messages)), inbox);
    for ((v, f) : updated) { features[v] := f; }
    features := map(relu, features);
  }
  return features;
}
