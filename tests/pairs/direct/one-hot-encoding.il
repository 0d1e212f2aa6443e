// One-hot rows for a list of class labels.
fn oneHot(labels: [Int], classes: Int) -> [[Int]] requires (all((l: Int) => 0 <= l && l < classes, labels)) {
  var out := replicate(length(labels), replicate(classes, 0));
  for (i : range(0, length(labels))) { out[i][labels[i]] := 1; }
  return out;
}
---
fn oneHot(labels: [Int], classes: Int) -> [[Int]] {
  return map((l: Int) => map((c: Int) => if c == l then 1 else 0, range(0, classes)), labels);
}
