// Mean reading of each weather station.
fn stationMeans(readings: [String * Rat]) -> [String * Rat] {
  var acc: [String * (Rat * Int)] := [];
  for ((station, t) : readings) {
    match acc{station} with
    | none: () => { acc{station} := (t, 1); }
    | old: Rat * Int => { acc{station} := (fst old + t, snd old + 1); }
    end
  }
  var out: [String * Rat] := [];
  for ((station, (s, n)) : acc) { out := out ++ [(station, s / n)]; }
  return out;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn stationMeans(readings: [String * Rat]) -> [String * Rat] {
  return map((station, ts) => (station, sum(ts) / length(ts)), group(readings));
}
