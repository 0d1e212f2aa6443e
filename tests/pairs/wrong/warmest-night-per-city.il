// The highest night temperature of each city. Bug: the port's maximum starts at 0, which is wrong in frost.
fn warmest(readings: [String * (Bool * Rat)]) -> [String * Rat] {
  var high: [String * Rat] := [];
  for ((city, (night, t)) : readings) {
    if (night) {
      match high{city} with
      | none: () => { high{city} := t; }
      | h: Rat => { high{city} := max(h, t); }
      end
    }
  }
  return high;
}
---
fn warmest(readings: [String * (Bool * Rat)]) -> [String * Rat] {
  var nights := filter((city, (night, t)) => night, readings);
  var temps := map((city, (night, t)) => (city, t), nights);
  return reduceByKey(max, 0., temps);
}
