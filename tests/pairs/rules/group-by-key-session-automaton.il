// Runs an unknown automaton for each session and lists the sessions that end in the wanted state.
extern fn next(state: Int, event: String) -> Int;
fn finalStates(events: [Int * String], start: Int) -> [Int * Int] {
  var states: [Int * Int] := [];
  for ((session, e) : events) {
    match states{session} with
    | none: () => { states{session} := next(start, e); }
    | s: Int => { states{session} := next(s, e); }
    end
  }
  return states;
}
fn accepted(events: [Int * String], start: Int, wanted: Int) -> [Int] {
  return map((session, s) => session, filter((session, s) => s == wanted, finalStates(events, start)));
}
---
by group-by-key;
extern fn next(state: Int, event: String) -> Int;
fn finalStates(events: [Int * String], start: Int) -> [Int * Int] {
  var states: [Int * Int] := [];
  states := reduceByKey((s: Int) (e: String) => next(s, e), start, events);
  return states;
}
fn accepted(events: [Int * String], start: Int, wanted: Int) -> [Int] {
  return map((session, s) => session, filter((session, s) => s == wanted, finalStates(events, start)));
}
