// Nets transfers until a limit is passed, as a signed balance and as side and amount.
fn net(transfers: [Int], limit: Int) -> Int * Int {
  var balance := 0;
  var i := 0;
  while (i < length(transfers) && abs(balance) <= limit) {
    balance := balance + transfers[i];
    i := i + 1;
  }
  return (balance, i);
}
---
fn net(transfers: [Int], limit: Int) -> Int * Int {
  var owing := false;
  var amount := 0;
  var i := 0;
  while (i < length(transfers) && amount <= limit)
    couple (amount >= 0 && (if owing then prev.balance == -amount else prev.balance == amount)) {
    if (owing) { amount := amount - transfers[i]; } else { amount := amount + transfers[i]; }
    if (amount < 0) { amount := -amount; owing := !owing; }
    i := i + 1;
  }
  return (if owing then -amount else amount, i);
}
