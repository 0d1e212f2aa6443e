// Clicks divided by views in an advertising log, without bot traffic.
extern fn isBot(agent: String) -> Bool;
fn ctr(log: [String * String]) -> Rat {
  var views := 0;
  var clicks := 0;
  for ((agent, kind) : log) {
    if (!isBot(agent)) {
      if (kind == "view") { views := views + 1; }
      else if (kind == "click") { clicks := clicks + 1; }
    }
  }
  return clicks / views;
}
---
extern fn isBot(agent: String) -> Bool;
fn occurrences(kinds: [String], wanted: String) -> Int { return length(filter((k: String) => k == wanted, kinds)); }
fn ctr(log: [String * String]) -> Rat {
  var kinds := map((agent, kind) => kind, filter((agent, kind) => !isBot(agent), log));
  return occurrences(kinds, "click") / occurrences(kinds, "view");
}
