// A band join: each deployment with the number of severe alerts of its service soon after it.
fn blame(deploys: [String * Int], alerts: [String * (Int * Int)], window: Int) -> [(String * Int) * Int] {
  var out: [(String * Int) * Int] := [];
  for ((service, at) : deploys) {
    var n := 0;
    for ((s, (t, severity)) : alerts) {
      if (s == service && t >= at && t <= at + window && severity >= 1) { n := n + 1; }
    }
    if (n > 0) { out := out ++ [((service, at), n)]; }
  }
  return out;
}
---
fn timesOf(index: [String * [Int]], service: String) -> [Int] {
  match index{service} with
  | none: () => { return []; }
  | ts: [Int] => { return ts; }
  end
}
fn blame(deploys: [String * Int], alerts: [String * (Int * Int)], window: Int) -> [(String * Int) * Int] {
  var severe := filter((s, (t, severity)) => severity >= 1, alerts);
  var index := group(map((s, (t, severity)) => (s, t), severe));
  var counted := map((service, at) =>
                       ((service, at), length(filter((t: Int) => t >= at && t <= at + window, timesOf(index, service)))),
                     deploys);
  return filter((d, n) => n > 0, counted);
}
