// Delivers rendered messages to mailboxes unless delivery is paused.
extern fn render(box: Int, text: String) -> String;
fn deliver(boxes: [[String]], mail: [Int * String], paused: Bool) -> [[String]] * Int {
  var sent := 0;
  if (!paused) {
    for ((to, text) : mail) { boxes[to] := boxes[to] ++ [render(to, text)]; }
    sent := length(mail);
  }
  return (boxes, sent);
}
---
by group-intro;
extern fn render(box: Int, text: String) -> String;
fn deliver(boxes: [[String]], mail: [Int * String], paused: Bool) -> [[String]] * Int {
  var sent := 0;
  if (!paused) {
    var filled := map((to, texts) => (to, fold((box: [String]) (text: String) => box ++ [render(to, text)], boxes[to], texts)), group(mail));
    for ((to, box) : filled) { boxes[to] := box; }
    sent := length(mail);
  }
  return (boxes, sent);
}
