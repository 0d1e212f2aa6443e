// Rebuilds a key-value table from a write-ahead log of writes and commits, ignoring uncommitted transactions.
fn recover(log: [Int * (() + String * Int)]) -> [String * Int] {
  var committed: [Int * Bool] := [];
  for ((txn, record) : log) {
    match record with
    | commit: () => { committed{txn} := true; }
    | change: String * Int => { }
    end
  }
  var table: [String * Int] := [];
  for ((txn, record) : log) {
    match record with
    | commit: () => { }
    | change: String * Int => {
      match committed{txn} with
      | no: () => { }
      | yes: Bool => { table{fst change} := snd change; }
      end
    }
    end
  }
  return table;
}
---
fn contains(xs: [Int], x: Int) -> Bool { return length(filter(y => y == x, xs)) > 0; }
fn writes(record: () + String * Int) -> [String * Int] {
  match record with | commit: () => { return []; } | change: String * Int => { return [change]; } end
}
fn recover(log: [Int * (() + String * Int)]) -> [String * Int] {
  var committed := map((txn, record) => txn, filter((txn, record) => length(writes(record)) == 0, log));
  var durable := flatMap((txn, record) => writes(record), filter((txn, record) => contains(committed, txn), log));
  return reduceByKey((older: Int) (newer: Int) => newer, 0, durable);
}
