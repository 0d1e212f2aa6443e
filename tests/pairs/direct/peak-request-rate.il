// The largest number of requests in one tumbling window.
fn peakRate(stamps: [Int], width: Int) -> Int requires (width > 0) {
  var buckets: [Int * Int] := [];
  for (t : stamps) {
    var b := t - t % width;
    match buckets{b} with
    | none: () => { buckets{b} := 1; }
    | c: Int => { buckets{b} := c + 1; }
    end
  }
  var peak := 0;
  for (i : range(0, length(buckets))) { peak := max(peak, snd buckets[i]); }
  return peak;
}
---
fn peakRate(stamps: [Int], width: Int) -> Int {
  var windows := group(map((t: Int) => (t - t % width, t), stamps));
  return fold(max, 0, map((start, ts) => length(ts), windows));
}
