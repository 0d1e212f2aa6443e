// Consensus ADMM for a scalar least-squares model whose data is split into shards.
fn admm(shards: [[Rat * Rat]], rho: Rat, rounds: Int) -> Rat requires (rho > 0) {
  var m := length shards;
  var z: Rat := 0;
  var dual: [Rat] := replicate(m, 0);
  for (r : range(0, rounds)) {
    var local: [Rat] := replicate(m, 0);
    var acc: Rat := 0;
    for (k : range(0, m)) {
      var xx: Rat := 0;
      var xy: Rat := 0;
      for ((x, y) : shards[k]) {
        xx := xx + x * x;
        xy := xy + x * y;
      }
      local[k] := (xy + rho * (z - dual[k])) / (xx + rho);
      acc := acc + local[k] + dual[k];
    }
    z := acc / m;
    for (k : range(0, m)) { dual[k] := dual[k] + local[k] - z; }
  }
  return z;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn vadd(u: [Rat], v: [Rat]) -> [Rat] { return map((p, q) => p + q, zip(u, v)); }
fn addPairs(a: Rat * Rat, b: Rat * Rat) -> Rat * Rat { return (fst a + fst b, snd a + snd b); }
fn admm(shards: [[Rat * Rat]], rho: Rat, rounds: Int) -> Rat {
  var moments := map(shard => fold(addPairs, (0, 0), map((x, y) => (x * x, x * y), shard)), shards);
  var z: Rat := 0;
  var dual := map(shard => 0., shards);
  for (r : range(0, rounds)) {
    var local := map(((xx, xy), u) => (xy + rho * (z - u)) / (xx + rho), zip(moments, dual));
    var shifted := vadd(local, dual);
    z := sum(shifted) / length shards;
    dual := map(s => s - z, shifted);
  }
  return z;
}
