// A number and its cube agree modulo 3, by Fermat's little theorem. The prover knows no
// number theory, so proofs/Step1.v supplies that one fact.
fn checksum(readings: [Int]) -> Int {
  return fold((sum: Int) (reading: Int) => (sum + reading) % 3, 0, readings);
}
