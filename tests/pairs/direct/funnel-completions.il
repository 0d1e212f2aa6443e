// Number of sessions in which a purchase follows a cart event.
fn completions(sessions: [[String]]) -> Int {
  var done := 0;
  for (s : sessions) {
    var stage := 0;
    for (e : s) {
      if (stage == 0 && e == "cart") { stage := 1; }
      else if (stage == 1 && e == "buy") { stage := 2; }
    }
    if (stage == 2) { done := done + 1; }
  }
  return done;
}
---
fn next(stage: Int, e: String) -> Int {
  return if (stage == 0 && e == "cart") || (stage == 1 && e == "buy") then stage + 1 else stage;
}
fn completions(sessions: [[String]]) -> Int {
  return length(filter((stage: Int) => stage == 2, map((s: [String]) => fold(next, 0, s), sessions)));
}
