// The mean clock skew of each host, rounded towards zero. Bug: the port rounds negative means down.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn skew(samples: [String * (Int * Int)]) -> [String * Int] {
  var sums: [String * Int] := [];
  var counts: [String * Int] := [];
  for ((host, (local, reference)) : samples) {
    sums{host} := getOr(sums{host}, 0) + local - reference;
    counts{host} := getOr(counts{host}, 0) + 1;
  }
  var out: [String * Int] := [];
  for ((host, s) : sums) {
    var m := div(abs(s), getOr(counts{host}, 1));
    out := out ++ [(host, if s < 0 then -m else m)];
  }
  return out;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn skew(samples: [String * (Int * Int)]) -> [String * Int] {
  var offsets := map((host, (local, reference)) => (host, local - reference), samples);
  return map((host, ds) => (host, div(total(ds), length(ds))), group(offsets));
}
