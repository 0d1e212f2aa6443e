// For each landing page, the share of sessions that saw nothing else.
fn bounces(views: [Int * String]) -> [String * Rat] {
  var sessions: [Int * [String]] := [];
  for ((id, page) : views) {
    match sessions{id} with
    | none: () => { sessions{id} := [page]; }
    | seen: [String] => { sessions{id} := seen ++ [page]; }
    end
  }
  var stats: [String * (Int * Int)] := [];
  for ((id, pages) : sessions) {
    var bounced := if length(pages) == 1 then 1 else 0;
    match stats{pages[0]} with
    | none: () => { stats{pages[0]} := (bounced, 1); }
    | s: Int * Int => { stats{pages[0]} := (fst s + bounced, snd s + 1); }
    end
  }
  var out: [String * Rat] := [];
  for ((page, (b, n)) : stats) { out := out ++ [(page, b / n)]; }
  return out;
}
---
fn addPairs(a: Int * Int, b: Int * Int) -> Int * Int {
  return (fst a + fst b, snd a + snd b);
}
fn bounces(views: [Int * String]) -> [String * Rat] {
  var sessions := group(views);
  var landings := map((id, pages) => (pages[0], (if length(pages) == 1 then 1 else 0, 1)), sessions);
  var stats := reduceByKey(addPairs, (0, 0), landings);
  return map((page, (b, n)) => (page, b / n), stats);
}
