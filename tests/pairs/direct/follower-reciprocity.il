// The share of follow edges, self-loops aside, that are returned.
fn reciprocity(follows: [Int * Int]) -> Rat {
  var edges := 0;
  var mutual := 0;
  for ((a, b) : follows) {
    if (a != b) {
      edges := edges + 1;
      var back := false;
      for ((c, d) : follows) {
        if (c == b && d == a) { back := true; }
      }
      if (back) { mutual := mutual + 1; }
    }
  }
  return mutual / edges;
}
---
fn follows(graph: [Int * Int], a: Int, b: Int) -> Bool {
  return !all((e: Int * Int) => e != (a, b), graph);
}
fn reciprocity(follows: [Int * Int]) -> Rat {
  var proper := filter((a, b) => a != b, follows);
  var returned := filter((a, b) => follows(follows, b, a), proper);
  return length(returned) / length(proper);
}
