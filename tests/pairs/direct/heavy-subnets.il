// The /24 subnets that send more than a given share of all accepted bytes.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn heavySubnets(flows: [Int * (Bool * Int)], share: Rat) -> [Int * Int] {
  var bytes: [Int * Int] := [];
  var overall := 0;
  for ((address, (accepted, size)) : flows) {
    if (accepted) {
      var subnet := div(address, 256);
      bytes{subnet} := getOr(bytes{subnet}, 0) + size;
      overall := overall + size;
    }
  }
  var heavy: [Int * Int] := [];
  for ((subnet, size) : bytes) {
    if (size > share * overall) { heavy := heavy ++ [(subnet, size)]; }
  }
  return heavy;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn heavySubnets(flows: [Int * (Bool * Int)], share: Rat) -> [Int * Int] {
  var passed := filter((address, (accepted, size)) => accepted, flows);
  var keyed := map((address, (accepted, size)) => (div(address, 256), size), passed);
  var overall := total(map((subnet, size) => size, keyed));
  return filter((subnet, size) => size > share * overall, reduceByKey(plus, 0, keyed));
}
