// Each invoice with each of its payments, or with nothing if it has none.
fn reconcile(invoices: [Int * String], payments: [Int * Rat]) -> [String * (() + Rat)] {
  var out: [String * (() + Rat)] := [];
  for ((id, customer) : invoices) {
    var matched := false;
    for ((inv, amount) : payments) {
      if (inv == id) {
        var paid: () + Rat := inr(amount);
        out := out ++ [(customer, paid)];
        matched := true;
      }
    }
    if (!matched) {
      var nothing: () + Rat := inl(());
      out := out ++ [(customer, nothing)];
    }
  }
  return out;
}
---
fn rows(customer: String, hits: [Int * Rat]) -> [String * (() + Rat)] {
  if (length(hits) == 0) { return [(customer, inl(()))]; }
  else { return map((inv, amount) => (customer, inr(amount)), hits); }
}
fn reconcile(invoices: [Int * String], payments: [Int * Rat]) -> [String * (() + Rat)] {
  return flatMap((id, customer) => rows(customer, filter((inv, amount) => inv == id, payments)), invoices);
}
