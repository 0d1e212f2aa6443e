// A checksum: the sum of the cubes, modulo 3.
fn checksum(readings: [Int]) -> Int {
  var sum := 0;
  for (reading : readings) {
    sum := (sum + reading * reading * reading) % 3;
  }
  return sum;
}
