// Counts crashes by the first frame of their stack that belongs to the application, keeping the first time.
extern fn inApp(frame: String) -> Bool;
fn buckets(crashes: [Int * [String]]) -> [String * (Int * Int)] {
  var out: [String * (Int * Int)] := [];
  for ((time, frames) : crashes) {
    var i := 0;
    while (i < length frames && !inApp(frames[i])) { i := i + 1; }
    var culprit := "unknown";
    if (i < length frames) { culprit := frames[i]; }
    match out{culprit} with
    | none: () => { out{culprit} := (1, time); }
    | b: Int * Int => { out{culprit} := (fst b + 1, min(snd b, time)); }
    end
  }
  return out;
}
---
extern fn inApp(frame: String) -> Bool;
fn blame(frames: [String]) -> String {
  var own := filter(inApp, frames);
  return if length own > 0 then own[0] else "unknown";
}
fn buckets(crashes: [Int * [String]]) -> [String * (Int * Int)] {
  var grouped := group(map((time, frames) => (blame(frames), time), crashes));
  return map((culprit, times) => (culprit, (length times, fold(min, times[0], times))), grouped);
}
