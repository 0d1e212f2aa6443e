// The hosts whose health check changed state at least a given number of times.
fn flapping(checks: [String * Bool], limit: Int) -> [String * Int] {
  var state: [String * (Bool * Int)] := [];
  for ((host, up) : checks) {
    match state{host} with
    | none: () => { state{host} := (up, 0); }
    | s: Bool * Int => { if (fst s != up) { state{host} := (up, snd s + 1); } }
    end
  }
  var out: [String * Int] := [];
  for ((host, (up, flips)) : state) {
    if (flips >= limit) { out := out ++ [(host, flips)]; }
  }
  return out;
}
---
fn changes(states: [Bool]) -> Int {
  return length(filter(i => states[i] != states[i - 1], range(1, length states)));
}
fn flapping(checks: [String * Bool], limit: Int) -> [String * Int] {
  return filter((host, flips) => flips >= limit, map((host, states) => (host, changes(states)), group(checks)));
}
