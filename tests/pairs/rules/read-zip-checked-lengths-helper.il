// Adds up an unknown loss over the batches whose predictions and labels match in number.
extern fn loss(example: Rat * Bool) -> Rat;
fn batchLoss(predicted: [Rat], labels: [Bool]) -> Rat {
  var s: Rat := 0;
  if (length(predicted) == length(labels)) {
    for (i : range(0, length(labels))) { s := s + loss(zip(predicted, labels)[i]); }
  }
  return s;
}
fn epochLoss(batches: [[Rat] * [Bool]]) -> Rat {
  var s: Rat := 0;
  for ((predicted, labels) : batches) { s := s + batchLoss(predicted, labels); }
  return s;
}
---
by read-zip;
extern fn loss(example: Rat * Bool) -> Rat;
fn batchLoss(predicted: [Rat], labels: [Bool]) -> Rat {
  var s: Rat := 0;
  if (length(predicted) == length(labels)) {
    for (i : range(0, length(labels))) { s := s + loss((predicted[i], labels[i])); }
  }
  return s;
}
fn epochLoss(batches: [[Rat] * [Bool]]) -> Rat {
  var s: Rat := 0;
  for ((predicted, labels) : batches) { s := s + batchLoss(predicted, labels); }
  return s;
}
