// With one array left, the loop is a `map`.
fn addUp(left: [Int], right: [Int]) -> [Int] {
  return map((pair: Int * Int) => fst pair + snd pair, zip(left, right));
}
