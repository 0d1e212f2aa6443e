// How often each word occurs, in the order of first occurrence.
// The certificate holds for every way to cut a document into words.
extern fn tokenize(document: String) -> [String];

fn plusOne(found: () + Int) -> Int {
  match found with
  | nothing: () => { return 1; }
  | count: Int => { return count + 1; }
  end
}

fn countWords(documents: [String]) -> [String * Int] {
  var table: [String * Int] := [];
  for (document : documents) {
    for (word : tokenize(document)) {
      table{word} := plusOne(table{word});
    }
  }
  return table;
}
