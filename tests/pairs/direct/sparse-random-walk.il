// Steps of a random walk whose distribution is a table of the pages reached.
extern fn links(page: String) -> [String];
fn walk(start: String, steps: Int) -> [String * Rat] {
  var mass: [String * Rat] := [(start, 1)];
  for (s : range(0, steps)) {
    var next: [String * Rat] := [];
    for ((page, p) : mass) {
      var outs := links(page);
      for (target : outs) {
        match next{target} with
        | none: () => { next{target} := p / length(outs); }
        | q: Rat => { next{target} := q + p / length(outs); }
        end
      }
    }
    mass := next;
  }
  return mass;
}
---
extern fn links(page: String) -> [String];
fn add(a: Rat, b: Rat) -> Rat { return a + b; }
fn spread(page: String, p: Rat) -> [String * Rat] {
  var outs := links(page);
  return map((t: String) => (t, p / length(outs)), outs);
}
fn walk(start: String, steps: Int) -> [String * Rat] {
  var mass: [String * Rat] := [(start, 1)];
  for (s : range(0, steps)) { mass := reduceByKey(add, 0, flatMap(spread, mass)); }
  return mass;
}
