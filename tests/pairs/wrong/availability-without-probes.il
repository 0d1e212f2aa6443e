// The share of successful probes outside maintenance. Bug: with no probes the port gives 0, not 1.
fn availability(probes: [Bool * Int]) -> Rat {
  var counted := 0;
  var failed := 0;
  for ((maintenance, status) : probes) {
    if (!maintenance) {
      counted := counted + 1;
      if (status >= 500) { failed := failed + 1; }
    }
  }
  return 1 - failed / counted;
}
---
fn availability(probes: [Bool * Int]) -> Rat {
  var counted := filter((maintenance, status) => !maintenance, probes);
  var good := filter((maintenance, status) => status < 500, counted);
  return length(good) / length(counted);
}
