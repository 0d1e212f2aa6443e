// The count and sum of rows in a key range; the port skips files whose (low, high) statistics rule them out.
fn scan(files: [(Int * Int) * [Int * Rat]], from: Int, to: Int) -> Int * Rat
  requires (all(((low, high), rows) => all((key, amount) => low <= key && key <= high, rows), files)) {
  var count := 0;
  var amountSum: Rat := 0;
  for ((stats, rows) : files) {
    for ((key, amount) : rows) {
      if (from <= key && key <= to) {
        count := count + 1;
        amountSum := amountSum + amount;
      }
    }
  }
  return (count, amountSum);
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn scan(files: [(Int * Int) * [Int * Rat]], from: Int, to: Int) -> Int * Rat {
  var needed := filter(((low, high), rows) => high >= from && low <= to, files);
  var hits := filter((key, amount) => from <= key && key <= to, flatMap((stats, rows) => rows, needed));
  return (length hits, sum(map((key, amount) => amount, hits)));
}
