// The hosts with gaps between heartbeats above a timeout, and how many gaps each has.
fn missed(beats: [String * Int], timeout: Int) -> [String * Int] {
  var state: [String * (Int * Int)] := [];
  for ((host, t) : beats) {
    match state{host} with
    | none: () => { state{host} := (t, 0); }
    | s: Int * Int => {
        if (t - fst s > timeout) { state{host} := (t, snd s + 1); } else { state{host} := (t, snd s); }
      }
    end
  }
  var out: [String * Int] := [];
  for ((host, (last, gaps)) : state) {
    if (gaps > 0) { out := out ++ [(host, gaps)]; }
  }
  return out;
}
---
fn countGaps(times: [Int], timeout: Int) -> Int {
  var pauses := map((i: Int) => times[i] - times[i - 1], range(1, length(times)));
  return length(filter((p: Int) => p > timeout, pauses));
}
fn missed(beats: [String * Int], timeout: Int) -> [String * Int] {
  var perHost := map((host, times) => (host, countGaps(times, timeout)), group(beats));
  return filter((host, gaps) => gaps > 0, perHost);
}
