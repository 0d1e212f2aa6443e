// The handles opened more often than closed, from raw lines of which some do not parse.
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
extern fn parse(line: String) -> () + Int * Bool;
fn leaks(lines: [String]) -> [Int] * Int {
  var open: [Int * Int] := [];
  var garbled := 0;
  for (line : lines) {
    match parse(line) with
    | bad: () => { garbled := garbled + 1; }
    | e: Int * Bool => {
        var n := getOr(open{fst e}, 0);
        if (snd e) { open{fst e} := n + 1; } else { open{fst e} := n - 1; }
      }
    end
  }
  var out: [Int] := [];
  for ((handle, n) : open) {
    if (n > 0) { out := out ++ [handle]; }
  }
  return (out, garbled);
}
---
extern fn parse(line: String) -> () + Int * Bool;
fn plus(a: Int, b: Int) -> Int { return a + b; }
fn events(line: String) -> [Int * Int] {
  match parse(line) with
  | bad: () => { return []; }
  | e: Int * Bool => { return [(fst e, if snd e then 1 else -1)]; }
  end
}
fn leaks(lines: [String]) -> [Int] * Int {
  var parsed := flatMap(events, lines);
  var open := filter((handle, n) => n > 0, reduceByKey(plus, 0, parsed));
  return (map((handle, n) => handle, open), length(lines) - length(parsed));
}
