// Replaces each category by the mean target of the other rows in it, smoothed towards the global mean.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn encode(rows: [String * Rat], strength: Rat) -> [Rat] {
  var sums: [String * Rat] := [];
  var counts: [String * Int] := [];
  var prior: Rat := 0;
  for ((c, y) : rows) {
    sums{c} := ratOr(sums{c}, 0) + y;
    counts{c} := getOr(counts{c}, 0) + 1;
    prior := prior + y;
  }
  prior := prior / length(rows);
  var out: [Rat] := [];
  for ((c, y) : rows) {
    out := out ++ [(ratOr(sums{c}, 0) - y + strength * prior) / (getOr(counts{c}, 0) - 1 + strength)];
  }
  return out;
}
---
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn ratOr(found: () + Rat, other: Rat) -> Rat {
  match found with | none: () => { return other; } | v: Rat => { return v; } end
}
fn encode(rows: [String * Rat], strength: Rat) -> [Rat] {
  var prior := sum(map((c, y) => y, rows)) / length(rows);
  var sums := reduceByKey(add, 0, rows);
  var counts := reduceByKey(plus, 0, map((c, y) => (c, 1), rows));
  var others := map((c, y) => (ratOr(sums{c}, 0) - y, getOr(counts{c}, 0) - 1), rows);
  return map((s, n) => (s + strength * prior) / (n + strength), others);
}
