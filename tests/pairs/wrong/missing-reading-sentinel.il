// The mean rainfall of each station. Bug: the port takes 999 for the mark of a missing reading, not 9999.
fn rainfall(readings: [Int * Int]) -> [Int * Rat] {
  var acc: [Int * (Int * Int)] := [];
  for ((station, mm) : readings) {
    if (mm != 9999) {
      var a := (0, 0);
      match acc{station} with | none: () => { } | old: Int * Int => { a := old; } end
      acc{station} := (fst a + mm, snd a + 1);
    }
  }
  var out: [Int * Rat] := [];
  for ((station, (s, n)) : acc) { out := out ++ [(station, s / n)]; }
  return out;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn present(mm: Int) -> Bool { return mm != 999; }
fn rainfall(readings: [Int * Int]) -> [Int * Rat] {
  var valid := filter((station, mm) => present(mm), readings);
  return map((station, mms) => (station, total(mms) / length(mms)), group(valid));
}
