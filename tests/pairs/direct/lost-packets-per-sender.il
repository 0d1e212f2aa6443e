// From (sender, sequence number) records, how many numbers are missing between each sender's extremes.
fn losses(packets: [String * Int]) -> [String * Int] {
  var seen: [String * [Int]] := [];
  for ((sender, number) : packets) {
    match seen{sender} with
    | none: () => { seen{sender} := [number]; }
    | numbers: [Int] => { seen{sender} := numbers ++ [number]; }
    end
  }
  var out: [String * Int] := [];
  for ((sender, numbers) : seen) {
    var lo := numbers[0];
    var hi := numbers[0];
    var unique: [Int * Bool] := [];
    for (x : numbers) {
      lo := min(lo, x);
      hi := max(hi, x);
      unique{x} := true;
    }
    out := out ++ [(sender, hi - lo + 1 - length unique)];
  }
  return out;
}
---
fn distinct(xs: [Int]) -> [Int] { return map((x, copies) => x, group(map(x => (x, ()), xs))); }
fn missing(numbers: [Int]) -> Int {
  return fold(max, numbers[0], numbers) - fold(min, numbers[0], numbers) + 1 - length(distinct(numbers));
}
fn losses(packets: [String * Int]) -> [String * Int] {
  return map((sender, numbers) => (sender, missing(numbers)), group(packets));
}
