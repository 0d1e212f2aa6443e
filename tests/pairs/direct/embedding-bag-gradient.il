// Updates the rows of an embedding table that mean-pooled bags of tokens used, from each bag's gradient.
fn updateTable(table: [[Rat]], bags: [[Int] * [Rat]], dim: Int, rate: Rat) -> [[Rat]]
  requires (all(row => length row == dim, table)
            && all((tokens, g) => length g == dim && all(t => 0 <= t && t < length table, tokens), bags)) {
  for ((tokens, g) : bags) {
    var step := rate / length tokens;
    for (t : tokens) {
      for (j : range(0, dim)) { table[t][j] := table[t][j] - step * g[j]; }
    }
  }
  return table;
}
---
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn scale(c: Rat, v: [Rat]) -> [Rat] { return map(x => c * x, v); }
fn applyDelta(row: [Rat], found: () + [Rat]) -> [Rat] {
  match found with | none: () => { return row; } | delta: [Rat] => { return vadd(row, delta); } end
}
fn updateTable(table: [[Rat]], bags: [[Int] * [Rat]], dim: Int, rate: Rat) -> [[Rat]] {
  var parts := flatMap((tokens, g) => map(t => (t, scale(-rate / length tokens, g)), tokens), bags);
  var deltas := reduceByKey(vadd, replicate(dim, 0), parts);
  return map((t, row) => applyDelta(row, deltas{t}), zip(range(0, length table), table));
}
