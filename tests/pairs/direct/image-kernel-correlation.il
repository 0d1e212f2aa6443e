// The valid two-dimensional correlation of an image with a square kernel.
fn correlate(image: [[Rat]], width: Int, kernel: [[Rat]]) -> [[Rat]]
  requires (all((r: [Rat]) => length(r) == width, image) && all((r: [Rat]) => length(r) == length(kernel), kernel)) {
  var k := length(kernel);
  var out: [[Rat]] := replicate(length(image) - k + 1, replicate(width - k + 1, 0));
  for (y : range(0, length(image) - k + 1)) {
    for (x : range(0, width - k + 1)) {
      for (dy : range(0, k)) {
        for (dx : range(0, k)) {
          out[y][x] := out[y][x] + kernel[dy][dx] * image[y + dy][x + dx];
        }
      }
    }
  }
  return out;
}
---
fn sum(xs: [Rat]) -> Rat { return fold((a: Rat) (b: Rat) => a + b, 0, xs); }
fn response(image: [[Rat]], taps: [(Int * Int) * Rat], y: Int, x: Int) -> Rat {
  return sum(map(((dy, dx), w) => w * image[y + dy][x + dx], taps));
}
fn correlate(image: [[Rat]], width: Int, kernel: [[Rat]]) -> [[Rat]] {
  var k := length(kernel);
  var taps := flatMap((dy: Int) => map((dx: Int) => ((dy, dx), kernel[dy][dx]), range(0, k)), range(0, k));
  return map((y: Int) => map((x: Int) => response(image, taps, y, x), range(0, width - k + 1)),
             range(0, length(image) - k + 1));
}
