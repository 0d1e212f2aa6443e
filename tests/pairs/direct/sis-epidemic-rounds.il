// The mean-field infection probability of each person after some days, with the daily prevalence.
fn epidemic(contacts: [[Int]], p: [Rat], beta: Rat, recovery: Rat, days: Int) -> [Rat] * [Rat]
  requires (length p == length contacts && all(cs => all(c => 0 <= c && c < length p, cs), contacts)) {
  var curve: [Rat] := [];
  for (day : range(0, days)) {
    var next := p;
    var ill: Rat := 0;
    for (v : range(0, length p)) {
      var escape: Rat := 1;
      for (c : contacts[v]) { escape := escape * (1 - beta * p[c]); }
      next[v] := (1 - recovery) * p[v] + (1 - p[v]) * (1 - escape);
      ill := ill + next[v];
    }
    p := next;
    curve := curve ++ [ill / length p];
  }
  return (p, curve);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn product(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a * b, 1, xs); }
fn epidemic(contacts: [[Int]], p: [Rat], beta: Rat, recovery: Rat, days: Int) -> [Rat] * [Rat] {
  var curve: [Rat] := [];
  for (day : range(0, days)) {
    var escapes := map(cs => product(map(c => 1 - beta * p[c], cs)), contacts);
    p := map((own, escape) => (1 - recovery) * own + (1 - own) * (1 - escape), zip(p, escapes));
    curve := curve ++ [sum(p) / length p];
  }
  return (p, curve);
}
