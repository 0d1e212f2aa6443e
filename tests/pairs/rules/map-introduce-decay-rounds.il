// Decays and clips a signal for some rounds, and adds up what is left after each.
fn decay(signal: [Rat], rate: Rat, rounds: Int) -> [Rat] * Rat {
  var exposure: Rat := 0;
  var r := 0;
  while (r < rounds) {
    var next: [Rat] := replicate(length(signal), 0);
    for (i : range(0, length(signal))) { next[i] := max(signal[i] * rate, 0); }
    for (s : next) { exposure := exposure + s; }
    signal := next;
    r := r + 1;
  }
  return (signal, exposure);
}
---
by map-introduce;
fn decay(signal: [Rat], rate: Rat, rounds: Int) -> [Rat] * Rat {
  var exposure: Rat := 0;
  var r := 0;
  while (r < rounds) {
    var next: [Rat] := replicate(length(signal), 0);
    next := map((s: Rat) => max(s * rate, 0), signal);
    for (s : next) { exposure := exposure + s; }
    signal := next;
    r := r + 1;
  }
  return (signal, exposure);
}
