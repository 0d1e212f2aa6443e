// TPC-H query 6 on a column store: revenue lost to small discounts in a period.
fn forecast(day: [Int], price: [Rat], discount: [Rat], from: Int, to: Int) -> Rat
  requires (length(price) == length(day) && length(discount) == length(day)) {
  var revenue: Rat := 0;
  for (i : range(0, length(day))) {
    if (day[i] >= from && day[i] < to) {
      if (discount[i] <= 0.5) { revenue := revenue + price[i] * discount[i]; }
    }
  }
  return revenue;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn forecast(day: [Int], price: [Rat], discount: [Rat], from: Int, to: Int) -> Rat {
  var rows := zip(day, zip(price, discount));
  var inPeriod := filter((d, rest) => from <= d && d < to, rows);
  var small := filter((p, disc) => disc <= 0.5, map((d, rest) => rest, inPeriod));
  return sum(map((p, disc) => p * disc, small));
}
