// Start times of meetings, from total minutes and from hours and minutes.
fn schedule(durations: [Int]) -> [Int * Int] {
  var t := 0;
  var starts: [Int * Int] := [];
  for (d : durations) {
    starts := starts ++ [(div(t, 60), t % 60)];
    t := t + d;
  }
  return starts;
}
---
fn schedule(durations: [Int]) -> [Int * Int] {
  var h := 0;
  var m := 0;
  var starts: [Int * Int] := [];
  for (d : durations) couple (prev.t == 60 * h + m && 0 <= m && m < 60) {
    starts := starts ++ [(h, m)];
    h := h + div(m + d, 60);
    m := (m + d) % 60;
  }
  return starts;
}
