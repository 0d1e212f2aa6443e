// Replaces missing values by the mean of the present ones.
fn impute(xs: [() + Rat]) -> [Rat] {
  var s: Rat := 0;
  var n := 0;
  for (x : xs) {
    match x with
    | missing: () => { }
    | v: Rat => { s := s + v; n := n + 1; }
    end
  }
  var out: [Rat] := replicate(length(xs), s / n);
  for (i : range(0, length(xs))) {
    match xs[i] with
    | missing: () => { }
    | v: Rat => { out[i] := v; }
    end
  }
  return out;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn present(x: () + Rat) -> [Rat] {
  match x with
  | missing: () => { return []; }
  | v: Rat => { return [v]; }
  end
}
fn orElse(x: () + Rat, fallback: Rat) -> Rat {
  match x with
  | missing: () => { return fallback; }
  | v: Rat => { return v; }
  end
}
fn impute(xs: [() + Rat]) -> [Rat] {
  var known := flatMap(present, xs);
  var mean := sum(known) / length(known);
  return map(x => orElse(x, mean), xs);
}
