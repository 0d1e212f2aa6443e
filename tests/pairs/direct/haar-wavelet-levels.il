// Some levels of the Haar transform: the remaining averages and the details of each level.
fn haar(signal: [Rat], levels: Int) -> [Rat] * [[Rat]] {
  var details: [[Rat]] := [];
  var level := 0;
  while (level < levels && length signal >= 2) {
    var half := div(length signal, 2);
    var smooth: [Rat] := replicate(half, 0);
    var detail: [Rat] := replicate(half, 0);
    for (i : range(0, half)) {
      smooth[i] := (signal[2 * i] + signal[2 * i + 1]) / 2;
      detail[i] := signal[2 * i] - smooth[i];
    }
    details := details ++ [detail];
    signal := smooth;
    level := level + 1;
  }
  return (signal, details);
}
---
fn haar(signal: [Rat], levels: Int) -> [Rat] * [[Rat]] {
  var details: [[Rat]] := [];
  var level := 0;
  while (level < levels && length signal >= 2) {
    var couples := map(i => (signal[2 * i], signal[2 * i + 1]), range(0, div(length signal, 2)));
    details := details ++ [map((a, b) => (a - b) / 2, couples)];
    signal := map((a, b) => (a + b) / 2, couples);
    level := level + 1;
  }
  return (signal, details);
}
