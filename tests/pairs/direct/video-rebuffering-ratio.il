// For each CDN, stall time as a share of all time, over the sessions that played long enough.
fn rebuffering(sessions: [String * [String * Int]], minimum: Int) -> [String * Rat] {
  var totals: [String * (Int * Int)] := [];
  for ((cdn, events) : sessions) {
    var played := 0;
    var stalled := 0;
    for ((kind, seconds) : events) {
      if (kind == "play") { played := played + seconds; }
      else if (kind == "stall") { stalled := stalled + seconds; }
    }
    if (played >= minimum) {
      match totals{cdn} with
      | none: () => { totals{cdn} := (played, stalled); }
      | t: Int * Int => { totals{cdn} := (fst t + played, snd t + stalled); }
      end
    }
  }
  var out: [String * Rat] := [];
  for ((cdn, (played, stalled)) : totals) { out := out ++ [(cdn, stalled / (played + stalled))]; }
  return out;
}
---
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn plusPairs(a: Int * Int, b: Int * Int) -> Int * Int { return (fst a + fst b, snd a + snd b); }
fn timeIn(events: [String * Int], wanted: String) -> Int {
  return total(map((kind, seconds) => seconds, filter((kind, seconds) => kind == wanted, events)));
}
fn rebuffering(sessions: [String * [String * Int]], minimum: Int) -> [String * Rat] {
  var summaries := map((cdn, events) => (cdn, (timeIn(events, "play"), timeIn(events, "stall"))), sessions);
  var long := filter((cdn, (played, stalled)) => played >= minimum, summaries);
  return map((cdn, (played, stalled)) => (cdn, stalled / (played + stalled)), reduceByKey(plusPairs, (0, 0), long));
}
