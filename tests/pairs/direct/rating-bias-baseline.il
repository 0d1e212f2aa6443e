// The global mean, the item biases and then the user biases of a rating model.
fn baseline(ratings: [(Int * Int) * Rat], users: Int, items: Int, damping: Rat) -> [Rat] * [Rat]
  requires (all(((u, i), r) => 0 <= u && u < users && 0 <= i && i < items, ratings)) {
  var mu: Rat := 0;
  for ((key, r) : ratings) { mu := mu + r; }
  mu := mu / length(ratings);
  var itemBias: [Rat] := replicate(items, 0);
  var itemCount := replicate(items, 0);
  for (((u, i), r) : ratings) {
    itemBias[i] := itemBias[i] + (r - mu);
    itemCount[i] := itemCount[i] + 1;
  }
  for (i : range(0, items)) { itemBias[i] := itemBias[i] / (damping + itemCount[i]); }
  var userBias: [Rat] := replicate(users, 0);
  var userCount := replicate(users, 0);
  for (((u, i), r) : ratings) {
    userBias[u] := userBias[u] + (r - mu - itemBias[i]);
    userCount[u] := userCount[u] + 1;
  }
  for (u : range(0, users)) { userBias[u] := userBias[u] / (damping + userCount[u]); }
  return (userBias, itemBias);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn dampedMeans(n: Int, residuals: [Int * Rat], damping: Rat) -> [Rat] {
  var out: [Rat] := replicate(n, 0);
  for ((k, rs) : group(residuals)) { out[k] := sum(rs) / (damping + length(rs)); }
  return out;
}
fn baseline(ratings: [(Int * Int) * Rat], users: Int, items: Int, damping: Rat) -> [Rat] * [Rat] {
  var mu := sum(map((key, r) => r, ratings)) / length(ratings);
  var itemBias := dampedMeans(items, map(((u, i), r) => (i, r - mu), ratings), damping);
  var userBias := dampedMeans(users, map(((u, i), r) => (u, r - mu - itemBias[i]), ratings), damping);
  return (userBias, itemBias);
}
