// The users with two consecutive logins (time, place) too far apart for the time between them.
extern fn distance(a: String, b: String) -> Int;
fn travellers(histories: [Int * [Int * String]], speed: Int) -> [Int] {
  var flagged: [Int] := [];
  for ((user, logins) : histories) {
    var found := false;
    var i := 1;
    while (i < length logins && !found) {
      var elapsed := fst logins[i] - fst logins[i - 1];
      if (distance(snd logins[i - 1], snd logins[i]) > speed * elapsed) { found := true; }
      i := i + 1;
    }
    if (found) { flagged := flagged ++ [user]; }
  }
  return flagged;
}
---
extern fn distance(a: String, b: String) -> Int;
fn plausible(logins: [Int * String], speed: Int) -> Bool {
  var hops := map(i => (logins[i - 1], logins[i]), range(1, length logins));
  return all(((s, a), (t, b)) => distance(a, b) <= speed * (t - s), hops);
}
fn travellers(histories: [Int * [Int * String]], speed: Int) -> [Int] {
  return map((user, logins) => user, filter((user, logins) => !plausible(logins, speed), histories));
}
