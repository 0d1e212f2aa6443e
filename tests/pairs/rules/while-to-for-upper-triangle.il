// Adds up the entries above the diagonal and counts the zeros there.
fn upper(m: [[Rat]]) -> Rat * Int {
  var s: Rat := 0;
  var zeros := 0;
  for (i : range(0, length(m))) {
    var j := i + 1;
    while (j < length(m[i])) {
      s := s + m[i][j];
      if (m[i][j] == 0) { zeros := zeros + 1; }
      j := j + 1;
    }
  }
  return (s, zeros);
}
---
by while-to-for;
fn upper(m: [[Rat]]) -> Rat * Int {
  var s: Rat := 0;
  var zeros := 0;
  for (i : range(0, length(m))) {
    for (j : range(i + 1, length(m[i]))) {
      s := s + m[i][j];
      if (m[i][j] == 0) { zeros := zeros + 1; }
    }
  }
  return (s, zeros);
}
