// Finding the nearest centre needs no tally, so it moves out of the loop. This is the map phase.
extern fn nearest(point: Rat * Rat, centres: [Rat * Rat]) -> Int;

// A tally is the sum of some points, and their number.
fn include(tally: (Rat * Rat) * Int, point: Rat * Rat) -> (Rat * Rat) * Int {
  return ((fst fst tally + fst point, snd fst tally + snd point), snd tally + 1);
}

fn centroid(tally: (Rat * Rat) * Int) -> Rat * Rat {
  return (fst fst tally / snd tally, snd fst tally / snd tally);
}

fn kMeans(points: [Rat * Rat], centres: [Rat * Rat], rounds: Int) -> [Rat * Rat] {
  for (round : range(0, rounds)) {
    var assigned := map((point: Rat * Rat) => (nearest(point, centres), point), points);
    var tallies: [(Rat * Rat) * Int] := replicate(length(centres), ((0, 0), 0));
    for (entry : assigned) {
      tallies[fst entry] := include(tallies[fst entry], snd entry);
    }
    centres := map(centroid, tallies);
  }
  return centres;
}
