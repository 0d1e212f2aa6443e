// The three arrays become one array of records, and the last loop a `map`.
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
    var tallies: [(Rat * Rat) * Int] := replicate(length(centres), ((0, 0), 0));
    for (point : points) {
      var c := nearest(point, centres);
      tallies[c] := include(tallies[c], point);
    }
    centres := map(centroid, tallies);
  }
  return centres;
}
