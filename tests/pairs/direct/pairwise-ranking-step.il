// One hinge-loss step of a ranking model over the document pairs of each query.
fn rankStep(queries: [[Rat * Int]], w: Rat, rate: Rat) -> Rat * Int {
  var gradient: Rat := 0;
  var violations := 0;
  for (docs : queries) {
    for ((x, grade) : docs) {
      for ((z, otherGrade) : docs) {
        if (grade > otherGrade) {
          if (w * x - w * z < 1) {
            gradient := gradient - (x - z);
            violations := violations + 1;
          }
        }
      }
    }
  }
  return (w - rate * gradient / length queries, violations);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn preferences(docs: [Rat * Int]) -> [Rat] {
  return flatMap((x, grade) => map((z, g) => x - z, filter((z, g) => g < grade, docs)), docs);
}
fn rankStep(queries: [[Rat * Int]], w: Rat, rate: Rat) -> Rat * Int {
  var violated := filter(d => w * d < 1, flatMap(preferences, queries));
  return (w + rate * sum(violated) / length queries, length violated);
}
