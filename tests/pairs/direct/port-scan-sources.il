// The sources whose denied packets touched at least some number of distinct ports.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn scanners(packets: [(String * Int) * Bool], least: Int) -> [String * Int] {
  var tried: [(String * Int) * Int] := [];
  for ((key, allowed) : packets) {
    if (!allowed) { tried{key} := getOr(tried{key}, 0) + 1; }
  }
  var ports: [String * Int] := [];
  for (((source, port), times) : tried) { ports{source} := getOr(ports{source}, 0) + 1; }
  var out: [String * Int] := [];
  for ((source, n) : ports) {
    if (n >= least) { out := out ++ [(source, n)]; }
  }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn distinct(xs: [String * Int]) -> [String * Int] {
  return map((x, units) => x, group(map((x: String * Int) => (x, ()), xs)));
}
fn scanners(packets: [(String * Int) * Bool], least: Int) -> [String * Int] {
  var denied := map((key, allowed) => key, filter((key, allowed) => !allowed, packets));
  var ports := reduceByKey(plus, 0, map((source, port) => (source, 1), distinct(denied)));
  return filter((source, n) => n >= least, ports);
}
