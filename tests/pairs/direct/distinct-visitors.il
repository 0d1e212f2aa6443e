// The distinct visitors of a log, in order of first visit.
fn visitors(log: [String * String]) -> [String] {
  var seen: [String * Bool] := [];
  var out: [String] := [];
  for ((ip, url) : log) {
    match seen{ip} with
    | none: () => { seen{ip} := true; out := out ++ [ip]; }
    | yes: Bool => { }
    end
  }
  return out;
}
---
fn visitors(log: [String * String]) -> [String] {
  return map((ip, urls) => ip, group(log));
}
