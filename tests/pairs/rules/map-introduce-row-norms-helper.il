// The largest row norm of each matrix of a batch.
fn norm1(row: [Rat]) -> Rat {
  var s: Rat := 0;
  for (x : row) { s := s + abs(x); }
  return s;
}
fn rowNorms(m: [[Rat]]) -> [Rat] {
  var norms: [Rat] := replicate(length(m), 0);
  norms := map(norm1, m);
  return norms;
}
fn largest(batch: [[[Rat]]]) -> [Rat] {
  var out: [Rat] := [];
  for (m : batch) { out := out ++ [fold(max, 0., rowNorms(m))]; }
  return out;
}
---
by map-introduce;
fn norm1(row: [Rat]) -> Rat {
  var s: Rat := 0;
  for (x : row) { s := s + abs(x); }
  return s;
}
fn rowNorms(m: [[Rat]]) -> [Rat] {
  var norms: [Rat] := replicate(length(m), 0);
  for (i : range(0, length(m))) { norms[i] := norm1(m[i]); }
  return norms;
}
fn largest(batch: [[[Rat]]]) -> [Rat] {
  var out: [Rat] := [];
  for (m : batch) { out := out ++ [fold(max, 0., rowNorms(m))]; }
  return out;
}
