// Student names with the titles of their courses.
fn enrolled(students: [Int * String], takes: [Int * Int], courses: [Int * String]) -> [String * String] {
  var out: [String * String] := [];
  for ((sid, name) : students) {
    for ((s, c) : takes) {
      for ((cid, title) : courses) {
        if (s == sid && c == cid) { out := out ++ [(name, title)]; }
      }
    }
  }
  return out;
}
---
fn enrolled(students: [Int * String], takes: [Int * Int], courses: [Int * String]) -> [String * String] {
  var named := flatMap((sid, name) => map((s, c) => (name, c), filter((s, c) => s == sid, takes)), students);
  return flatMap((name, c) => map((cid, title) => (name, title), filter((cid, title) => cid == c, courses)), named);
}
