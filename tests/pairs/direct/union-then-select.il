// Titles of the recent entries of two catalogues.
fn recent(books: [String * Int], films: [String * Int], since: Int) -> [String] {
  var items := books;
  for (f : films) { items := items ++ [f]; }
  var out: [String] := [];
  for ((title, year) : items) { if (year >= since) { out := out ++ [title]; } }
  return out;
}
---
fn titlesSince(items: [String * Int], since: Int) -> [String] {
  return map((title, year) => title, filter((title, year) => year >= since, items));
}
fn recent(books: [String * Int], films: [String * Int], since: Int) -> [String] {
  return titlesSince(books, since) ++ titlesSince(films, since);
}
