// Addresses with at least a given number of failed logins.
fn suspects(attempts: [String * Bool], limit: Int) -> [String] {
  var failures: [String * Int] := [];
  for (i : range(0, length(attempts))) {
    var ip := fst attempts[i];
    if (!snd attempts[i]) {
      match failures{ip} with
      | none: () => { failures{ip} := 1; }
      | n: Int => { failures{ip} := n + 1; }
      end
    }
  }
  var out: [String] := [];
  for ((ip, n) : failures) { if (n >= limit) { out := out ++ [ip]; } }
  return out;
}
---
fn suspects(attempts: [String * Bool], limit: Int) -> [String] {
  var failed := filter((ip, success) => !success, attempts);
  return map((ip, tries) => ip, filter((ip, tries) => length(tries) >= limit, group(failed)));
}
