// The full outer join of book stock and counted stock by article, with zero for a missing side.
fn fullJoin(book: [Int * Int], counted: [Int * Int]) -> [Int * (Int * Int)] {
  var rows: [Int * (Int * Int)] := [];
  for ((article, expected) : book) {
    var matched := false;
    for ((a, found) : counted) {
      if (a == article) {
        rows := rows ++ [(article, (expected, found))];
        matched := true;
      }
    }
    if (!matched) { rows := rows ++ [(article, (expected, 0))]; }
  }
  for ((article, found) : counted) {
    var listed := false;
    for ((a, expected) : book) { if (a == article) { listed := true; } }
    if (!listed) { rows := rows ++ [(article, (0, found))]; }
  }
  return rows;
}
---
fn leftRows(article: Int, expected: Int, counted: [Int * Int]) -> [Int * (Int * Int)] {
  var hits := filter((a, found) => a == article, counted);
  return if length hits == 0 then [(article, (expected, 0))] else map((a, found) => (article, (expected, found)), hits);
}
fn fullJoin(book: [Int * Int], counted: [Int * Int]) -> [Int * (Int * Int)] {
  var left := flatMap((article, expected) => leftRows(article, expected, counted), book);
  var unlisted := filter((article, found) => all((a, expected) => a != article, book), counted);
  return left ++ map((article, found) => (article, (0, found)), unlisted);
}
