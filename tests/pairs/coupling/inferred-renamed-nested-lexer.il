// Runs an unknown lexer over files and counts tokens, under other names and in another order.
extern fn advance(state: Int, char: String) -> Int;
fn lex(files: [[String]]) -> Int * Int {
  var state := 0;
  var tokens := 0;
  var broken := 0;
  for (file : files) {
    for (c : file) {
      state := advance(state, c);
      if (state == 0) { tokens := tokens + 1; }
    }
    if (state != 0) { broken := broken + 1; }
  }
  return (tokens, broken);
}
---
extern fn advance(state: Int, char: String) -> Int;
fn lex(files: [[String]]) -> Int * Int {
  var unfinished := 0;
  var emitted := 0;
  var q := 0;
  for (text : files) {
    for (ch : text) {
      q := advance(q, ch);
      emitted := if q == 0 then emitted + 1 else emitted;
    }
    unfinished := if q == 0 then unfinished else unfinished + 1;
  }
  return (emitted, unfinished);
}
