// The earliest arrival at each stop with a bounded number of rides ((from, to), (departure, arrival)).
fn earliest(rides: [(Int * Int) * (Int * Int)], stops: Int, origin: Int, start: Int, legs: Int) -> [Int]
  requires (0 <= origin && origin < stops && all(((a, b), times) => 0 <= a && a < stops && 0 <= b && b < stops, rides)) {
  var best := replicate(stops, 1440);
  best[origin] := start;
  for (leg : range(0, legs)) {
    var before := best;
    for (((a, b), (departure, arrival)) : rides) {
      if (before[a] <= departure && arrival < best[b]) { best[b] := arrival; }
    }
  }
  return best;
}
---
fn getOr(found: () + Int, other: Int) -> Int {
  match found with | none: () => { return other; } | v: Int => { return v; } end
}
fn earliest(rides: [(Int * Int) * (Int * Int)], stops: Int, origin: Int, start: Int, legs: Int) -> [Int] {
  var best := write(replicate(stops, 1440), origin, start);
  for (leg : range(0, legs)) {
    var catchable := filter(((a, b), (departure, arrival)) => best[a] <= departure, rides);
    var offers := group(map(((a, b), (departure, arrival)) => (b, arrival), catchable));
    var improved := map((b, arrivals) => (b, fold(min, best[b], arrivals)), offers);
    best := map(s => getOr(improved{s}, best[s]), range(0, stops));
  }
  return best;
}
