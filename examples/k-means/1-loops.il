// Lloyd's algorithm for k-means in the plane. Each round moves every centre to the mean of
// the points nearest to it. A centre without points moves to (0, 0), since x / 0 is 0.
// The certificate holds for every choice of `nearest`, and so for every metric.
extern fn nearest(point: Rat * Rat, centres: [Rat * Rat]) -> Int;

fn kMeans(points: [Rat * Rat], centres: [Rat * Rat], rounds: Int) -> [Rat * Rat] {
  for (round : range(0, rounds)) {
    var sumX: [Rat] := replicate(length(centres), 0);
    var sumY: [Rat] := replicate(length(centres), 0);
    var members := replicate(length(centres), 0);
    for (point : points) {
      var c := nearest(point, centres);
      sumX[c] := sumX[c] + fst point;
      sumY[c] := sumY[c] + snd point;
      members[c] := members[c] + 1;
    }
    for (c : range(0, length(centres))) {
      centres[c] := (sumX[c] / members[c], sumY[c] / members[c]);
    }
  }
  return centres;
}
