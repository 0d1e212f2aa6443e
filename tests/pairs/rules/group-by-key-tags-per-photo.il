// Collects the tags of each photo if an index is asked for.
fn tagIndex(tags: [Int * String], wanted: Bool) -> [Int * [String]] * Int {
  var index: [Int * [String]] := [];
  var photos := -1;
  if (wanted) {
    index := reduceByKey((seen: [String]) (tag: String) => seen ++ [tag], ["photo"], tags);
    photos := length(index);
  }
  return (index, photos);
}
---
by group-by-key;
fn tagIndex(tags: [Int * String], wanted: Bool) -> [Int * [String]] * Int {
  var index: [Int * [String]] := [];
  var photos := -1;
  if (wanted) {
    for ((photo, tag) : tags) {
      var seen: [String] := ["photo"];
      match index{photo} with | none: () => { } | ts: [String] => { seen := ts; } end
      index{photo} := seen ++ [tag];
    }
    photos := length(index);
  }
  return (index, photos);
}
