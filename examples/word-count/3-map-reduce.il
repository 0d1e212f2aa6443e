// Map each word to a 1, and add up the ones of each word.
extern fn tokenize(document: String) -> [String];

fn countWords(documents: [String]) -> [String * Int] {
  var hits := map((word: String) => (word, 1), flatMap(tokenize, documents));
  return reduceByKey((count: Int) (hit: Int) => count + hit, 0, hits);
}
