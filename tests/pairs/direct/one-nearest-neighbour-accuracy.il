// The accuracy of the nearest-neighbour classifier on a test set.
extern fn distance(a: [Rat], b: [Rat]) -> Rat;
fn accuracy(train: [[Rat] * Int], test: [[Rat] * Int]) -> Rat
  requires (length(train) > 0) {
  var correct := 0;
  for ((x, truth) : test) {
    var label := snd train[0];
    var nearest := distance(x, fst train[0]);
    for (i : range(1, length(train))) {
      var d := distance(x, fst train[i]);
      if (d < nearest) { nearest := d; label := snd train[i]; }
    }
    if (label == truth) { correct := correct + 1; }
  }
  return correct / length(test);
}
---
extern fn distance(a: [Rat], b: [Rat]) -> Rat;
fn predict(train: [[Rat] * Int], x: [Rat]) -> Int {
  var scored := map((p, label) => (distance(x, p), label), train);
  return snd fold((a: Rat * Int) (b: Rat * Int) => if fst b < fst a then b else a, scored[0], scored);
}
fn accuracy(train: [[Rat] * Int], test: [[Rat] * Int]) -> Rat {
  var outcomes := map((x, truth) => (predict(train, x), truth), test);
  return length(filter((guess, truth) => guess == truth, outcomes)) / length(test);
}
