// Adds up the accepted load and counts the overweight shipments.
fn load(shipments: [[Rat]], limit: Rat) -> Rat * Int {
  var accepted: Rat := 0;
  var refused := 0;
  for (parcels : shipments) {
    var weight: Rat := 0;
    for (p : parcels) { weight := weight + p; }
    if (weight > limit || length(parcels) > 4) { refused := refused + 1; } else { accepted := accepted + weight; }
  }
  return (accepted, refused);
}
---
by range-remove;
fn load(shipments: [[Rat]], limit: Rat) -> Rat * Int {
  var accepted: Rat := 0;
  var refused := 0;
  for (k : range(0, length(shipments))) {
    var weight: Rat := 0;
    for (p : shipments[k]) { weight := weight + p; }
    if (weight > limit || length(shipments[k]) > 4) { refused := refused + 1; } else { accepted := accepted + weight; }
  }
  return (accepted, refused);
}
