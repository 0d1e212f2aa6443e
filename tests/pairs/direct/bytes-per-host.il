// Bytes served to each host by successful requests.
extern fn host(line: String) -> String;
extern fn status(line: String) -> Int;
extern fn size(line: String) -> Int;
fn traffic(lines: [String]) -> [String * Int] {
  var m: [String * Int] := [];
  for (line : lines) {
    if (status(line) == 200) {
      var h := host(line);
      var before := 0;
      match m{h} with
      | none: () => { }
      | b: Int => { before := b; }
      end
      m{h} := before + size(line);
    }
  }
  return m;
}
---
extern fn host(line: String) -> String;
extern fn status(line: String) -> Int;
extern fn size(line: String) -> Int;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn traffic(lines: [String]) -> [String * Int] {
  var ok := filter((l: String) => status(l) == 200, lines);
  return reduceByKey(plus, 0, map((l: String) => (host(l), size(l)), ok));
}
