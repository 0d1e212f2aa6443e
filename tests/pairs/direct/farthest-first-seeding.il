// Picks k further centres, each the point farthest from those chosen so far.
extern fn distance(a: Rat * Rat, b: Rat * Rat) -> Rat;
fn seeds(points: [Rat * Rat], k: Int) -> [Rat * Rat] requires (length(points) > 0) {
  var centres := [points[0]];
  var gap: [Rat] := replicate(length(points), 0);
  for (i : range(0, length(points))) { gap[i] := distance(points[i], points[0]); }
  for (round : range(0, k)) {
    var far := points[0];
    var widest := gap[0];
    for (i : range(0, length(points))) {
      if (gap[i] > widest) { widest := gap[i]; far := points[i]; }
    }
    centres := centres ++ [far];
    for (i : range(0, length(points))) { gap[i] := min(gap[i], distance(points[i], far)); }
  }
  return centres;
}
---
extern fn distance(a: Rat * Rat, b: Rat * Rat) -> Rat;
fn farther(a: (Rat * Rat) * Rat, b: (Rat * Rat) * Rat) -> (Rat * Rat) * Rat {
  return if snd b > snd a then b else a;
}
fn seeds(points: [Rat * Rat], k: Int) -> [Rat * Rat] {
  var centres := [points[0]];
  var state := map((p: Rat * Rat) => (p, distance(p, points[0])), points);
  for (round : range(0, k)) {
    var far := fst fold(farther, state[0], state);
    centres := centres ++ [far];
    state := map((p, g) => (p, min(g, distance(p, far))), state);
  }
  return centres;
}
