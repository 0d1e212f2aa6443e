// Numbers of successful, client-error and server-error responses.
fn classes(codes: [Int]) -> Int * Int * Int {
  var ok := 0;
  var client := 0;
  var server := 0;
  for (c : codes) {
    if (c >= 500) { server := server + 1; }
    else if (c >= 400) { client := client + 1; }
    else { ok := ok + 1; }
  }
  return ((ok, client), server);
}
---
fn classes(codes: [Int]) -> Int * Int * Int {
  var ok := length(filter((c: Int) => c < 400, codes));
  var client := length(filter((c: Int) => 400 <= c && c < 500, codes));
  var server := length(filter((c: Int) => c >= 500, codes));
  return ((ok, client), server);
}
