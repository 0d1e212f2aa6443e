// Sums, by topic, how far each partition's highest committed offset trails its highest written one.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn lag(written: [(String * Int) * Int], committed: [(String * Int) * Int]) -> [String * Int] {
  var head: [(String * Int) * Int] := [];
  for ((partition, offset) : written) { head{partition} := max(getOr(head{partition}, 0), offset); }
  var done: [(String * Int) * Int] := [];
  for ((partition, offset) : committed) { done{partition} := max(getOr(done{partition}, 0), offset); }
  var out: [String * Int] := [];
  for ((partition, offset) : head) {
    var behind := offset - getOr(done{partition}, 0);
    if (behind > 0) { out{fst partition} := getOr(out{fst partition}, 0) + behind; }
  }
  return out;
}
---
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn lag(written: [(String * Int) * Int], committed: [(String * Int) * Int]) -> [String * Int] {
  var head := reduceByKey(max, 0, written);
  var done := reduceByKey(max, 0, committed);
  var gaps := map((partition, offset) => (fst partition, offset - getOr(done{partition}, 0)), head);
  return reduceByKey(plus, 0, filter((topic, behind) => behind > 0, gaps));
}
