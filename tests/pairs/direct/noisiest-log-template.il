// The message template that takes the most bytes, and its share of the log.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
extern fn template(line: String) -> String;
extern fn size(line: String) -> Int;
fn noisiest(files: [[String]]) -> String * Rat {
  var bytes: [String * Int] := [];
  var whole := 0;
  for (f : range(0, length(files))) {
    for (line : files[f]) {
      var t := template(line);
      bytes{t} := getOr(bytes{t}, 0) + size(line);
      whole := whole + size(line);
    }
  }
  var top := "";
  var most := 0;
  for ((t, n) : bytes) {
    if (n > most) { top := t; most := n; }
  }
  return (top, most / whole);
}
---
extern fn template(line: String) -> String;
extern fn size(line: String) -> Int;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn total(xs: [Int]) -> Int { return fold((a: Int) (b: Int) => a + b, 0, xs); }
fn larger(a: String * Int, b: String * Int) -> String * Int {
  return if snd b > snd a then b else a;
}
fn noisiest(files: [[String]]) -> String * Rat {
  var sized := map((line: String) => (template(line), size(line)), concat(files));
  var top := fold(larger, ("", 0), reduceByKey(plus, 0, sized));
  var whole := total(map((t, n) => n, sized));
  return (fst top, snd top / whole);
}
