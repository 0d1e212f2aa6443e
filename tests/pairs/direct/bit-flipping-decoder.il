// Decodes on a Tanner graph: each round flips the bits for which most parity checks fail.
fn decode(bits: [Bool], checks: [[Int]], rounds: Int) -> [Bool]
  requires (all(check => all(b => 0 <= b && b < length bits, check), checks)) {
  for (r : range(0, rounds)) {
    var votes := replicate(length bits, 0);
    for (check : checks) {
      var odd := false;
      for (b : check) { if (bits[b]) { odd := !odd; } }
      for (b : check) {
        if (odd) { votes[b] := votes[b] + 1; } else { votes[b] := votes[b] - 1; }
      }
    }
    for (b : range(0, length bits)) {
      if (votes[b] > 0) { bits[b] := !bits[b]; }
    }
  }
  return bits;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn verdicts(bits: [Bool], check: [Int]) -> [Int * Int] {
  var odd := fold((p: Bool) (q: Bool) => p != q, false, map(b => bits[b], check));
  return map(b => (b, if odd then 1 else -1), check);
}
fn decode(bits: [Bool], checks: [[Int]], rounds: Int) -> [Bool] {
  for (r : range(0, rounds)) {
    var votes := reduceByKey(plus, 0, flatMap(check => verdicts(bits, check), checks));
    bits := map((b, bit) => bit != (getOr(votes{b}, 0) > 0), zip(range(0, length bits), bits));
  }
  return bits;
}
