// Reflects each row of a matrix in the plane orthogonal to v.
fn reflect(rows: [[Rat]], v: [Rat]) -> [[Rat]]
  requires (all((row: [Rat]) => length(row) == length(v), rows)) {
  var vv: Rat := 0;
  for (x : v) { vv := vv + x * x; }
  if (vv != 0) {
    for (i : range(0, length(rows))) {
      var d: Rat := 0;
      for (j : range(0, length(v))) { d := d + rows[i][j] * v[j]; }
      for (j : range(0, length(v))) { rows[i][j] := rows[i][j] - 2 * d / vv * v[j]; }
    }
  }
  return rows;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dot(u: [Rat], v: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, map((p, q) => p * q, zip(u, v))); }
fn mirror(row: [Rat], v: [Rat], vv: Rat) -> [Rat] {
  var factor := 2 * dot(row, v) / vv;
  return map((x, y) => x - factor * y, zip(row, v));
}
fn reflect(rows: [[Rat]], v: [Rat]) -> [[Rat]] {
  var vv := sum(map((x: Rat) => x * x, v));
  if (vv == 0) {
    return rows;
  } else {
    return map((row: [Rat]) => mirror(row, v, vv), rows);
  }
}
