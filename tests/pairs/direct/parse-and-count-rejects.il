// Parses log lines into records and counts the lines that do not parse.
extern fn parse(line: String) -> () + Int * String;
fn load(lines: [String]) -> [Int * String] * Int {
  var records: [Int * String] := [];
  var rejects := 0;
  for (line : lines) {
    match parse(line) with
    | bad: () => { rejects := rejects + 1; }
    | r: Int * String => { records := records ++ [r]; }
    end
  }
  return (records, rejects);
}
---
extern fn parse(line: String) -> () + Int * String;
fn toList(o: () + Int * String) -> [Int * String] {
  match o with
  | bad: () => { return []; }
  | r: Int * String => { return [r]; }
  end
}
fn load(lines: [String]) -> [Int * String] * Int {
  var records := flatMap(toList, map(parse, lines));
  return (records, length(lines) - length(records));
}
