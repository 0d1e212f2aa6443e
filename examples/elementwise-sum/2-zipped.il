// `couple` says what relates this loop to the one before, at the head of every iteration.
fn addUp(left: [Int], right: [Int]) -> [Int] {
  var pairs := zip(left, right);
  var result := replicate(length(left), 0);
  for (k : range(0, length(left))) couple (pairs == zip(prev.left, prev.right) && result == prev.result) {
    result[k] := fst pairs[k] + snd pairs[k];
  }
  return result;
}
