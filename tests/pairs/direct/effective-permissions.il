// The resources that a user reaches through roles, less those denied to the user.
fn permissions(user: Int, members: [Int * Int], grants: [Int * String], denials: [Int * String]) -> [String] {
  var out: [String] := [];
  for ((u, role) : members) {
    for ((r, resource) : grants) {
      if (r == role) {
        var denied := false;
        for ((d, what) : denials) {
          if (d == u && what == resource) { denied := true; }
        }
        if (u == user && !denied) { out := out ++ [resource]; }
      }
    }
  }
  return out;
}
---
fn select(table: [Int * String], key: Int) -> [String] {
  return map((k, v) => v, filter((k, v) => k == key, table));
}
fn permissions(user: Int, members: [Int * Int], grants: [Int * String], denials: [Int * String]) -> [String] {
  var roles := map((u, role) => role, filter((u, role) => u == user, members));
  var blocked := select(denials, user);
  var granted := flatMap((role: Int) => select(grants, role), roles);
  return filter((resource: String) => all((b: String) => b != resource, blocked), granted);
}
