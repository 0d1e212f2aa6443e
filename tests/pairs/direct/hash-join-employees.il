// Inner join of departments with their employees; the port groups the employees first.
fn staff(depts: [Int * String], emps: [Int * String]) -> [String * String] {
  var out: [String * String] := [];
  for ((d, dname) : depts) {
    for ((ed, ename) : emps) { if (ed == d) { out := out ++ [(dname, ename)]; } }
  }
  return out;
}
---
fn probe(index: [Int * [String]], key: Int) -> [String] {
  match index{key} with
  | none: () => { return []; }
  | names: [String] => { return names; }
  end
}
fn staff(depts: [Int * String], emps: [Int * String]) -> [String * String] {
  var index := group(emps);
  return flatMap((d, dname) => map((e: String) => (dname, e), probe(index, d)), depts);
}
