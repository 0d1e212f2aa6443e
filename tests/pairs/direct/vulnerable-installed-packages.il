// For each public host with findings, the worst severity among advisories not yet fixed in its packages.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn findings(hosts: [Int * Bool], installed: [Int * (String * Int)], advisories: [String * (Int * Int)]) -> [Int * Int] {
  var worst: [Int * Int] := [];
  for ((host, public) : hosts) {
    for ((h, (package, version)) : installed) {
      for ((p, (fixedIn, severity)) : advisories) {
        if (public && h == host && p == package && version < fixedIn && severity > 0) {
          worst{host} := max(getOr(worst{host}, 0), severity);
        }
      }
    }
  }
  return worst;
}
---
fn findings(hosts: [Int * Bool], installed: [Int * (String * Int)], advisories: [String * (Int * Int)]) -> [Int * Int] {
  var exposed := map((host, public) => host, filter((host, public) => public, hosts));
  var rated := filter((p, (fixedIn, severity)) => severity > 0, advisories);
  var software := flatMap(host => filter((h, item) => h == host, installed), exposed);
  var hits := flatMap((host, (package, version)) =>
    map((p, (fixedIn, severity)) => (host, severity), filter((p, (fixedIn, severity)) => p == package && version < fixedIn, rated)), software);
  return reduceByKey(max, 0, hits);
}
