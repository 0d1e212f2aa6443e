// Encodes each component by the nearest word of its code book, and adds up the distortion.
extern fn error(block: Int, x: Rat, word: Rat) -> Rat;
fn encode(vectors: [[Rat]], books: [[Rat]]) -> [[Int]] * Rat
  requires (all((v: [Rat]) => length(v) == length(books), vectors) && all((b: [Rat]) => length(b) > 0, books)) {
  var codes: [[Int]] := [];
  var distortion: Rat := 0;
  for (v : vectors) {
    var code := replicate(length(books), 0);
    for (b : range(0, length(books))) {
      var least := error(b, v[b], books[b][0]);
      for (w : range(0, length(books[b]))) {
        var e := error(b, v[b], books[b][w]);
        if (e < least) { least := e; code[b] := w; }
      }
      distortion := distortion + least;
    }
    codes := codes ++ [code];
  }
  return (codes, distortion);
}
---
extern fn error(block: Int, x: Rat, word: Rat) -> Rat;
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn indexed(xs: [Rat]) -> [Int * Rat] { return zip(range(0, length xs), xs); }
fn argmin(xs: [Rat]) -> Int * Rat {
  return fold((a: Int * Rat) (b: Int * Rat) => if snd b < snd a then b else a, (0, xs[0]), indexed(xs));
}
fn quantise(v: [Rat], books: [[Rat]]) -> [Int * Rat] {
  return map((b, x) => argmin(map((word: Rat) => error(b, x, word), books[b])), indexed(v));
}
fn encode(vectors: [[Rat]], books: [[Rat]]) -> [[Int]] * Rat {
  var matches := map((v: [Rat]) => quantise(v, books), vectors);
  var codes := map((m: [Int * Rat]) => map((w, e) => w, m), matches);
  return (codes, sum(map((w, e) => e, concat(matches))));
}
