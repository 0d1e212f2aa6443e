// Moves particles, as pairs of position and velocity, through a list of time steps.
extern fn force(particle: Int, position: Rat) -> Rat;
fn simulate(ps: [Rat * Rat], steps: [Rat]) -> [Rat * Rat] * Rat {
  var clock: Rat := 0;
  for (dt : steps) {
    clock := clock + dt;
    var moved: [Rat * Rat] := replicate(length(ps), (0, 0));
    for (i : range(0, length(ps))) {
      moved[i] := (fst ps[i] + dt * snd ps[i], snd ps[i] + dt * force(i, fst ps[i]));
    }
    ps := moved;
  }
  return (ps, clock);
}
---
by split-read-write;
extern fn force(particle: Int, position: Rat) -> Rat;
fn simulate(ps: [Rat * Rat], steps: [Rat]) -> [Rat * Rat] * Rat {
  var clock: Rat := 0;
  for (dt : steps) {
    clock := clock + dt;
    for (i : range(0, length(ps))) {
      ps[i] := (fst ps[i] + dt * snd ps[i], snd ps[i] + dt * force(i, fst ps[i]));
    }
  }
  return (ps, clock);
}
