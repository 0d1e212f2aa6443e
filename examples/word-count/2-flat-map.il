// The table does not care which document a word came from, so one loop takes all words.
extern fn tokenize(document: String) -> [String];

fn plusOne(found: () + Int) -> Int {
  match found with
  | nothing: () => { return 1; }
  | count: Int => { return count + 1; }
  end
}

fn countWords(documents: [String]) -> [String * Int] {
  var table: [String * Int] := [];
  for (word : flatMap(tokenize, documents)) {
    table{word} := plusOne(table{word});
  }
  return table;
}
