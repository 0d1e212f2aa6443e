// The element-wise sum with which Beckert et al. (EPTCS 268, 2018) explain coupling invariants.
// Without the precondition the next program differs: `zip` has no value if `right` is longer.
fn addUp(left: [Int], right: [Int]) -> [Int] requires (length(left) == length(right)) {
  var result := replicate(length(left), 0);
  for (k : range(0, length(left))) {
    result[k] := left[k] + right[k];
  }
  return result;
}
