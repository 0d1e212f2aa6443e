// Joins open tickets to the agents on duty. Bug: the port loops over the agents first, which changes the order of rows.
fn assign(tickets: [Int * Int], agents: [Int * (String * Bool)]) -> [Int * String] {
  var out: [Int * String] := [];
  for ((queue, ticket) : tickets) {
    for ((q, (name, onDuty)) : agents) {
      if (q == queue && onDuty) { out := out ++ [(ticket, name)]; }
    }
  }
  return out;
}
---
fn assign(tickets: [Int * Int], agents: [Int * (String * Bool)]) -> [Int * String] {
  var onDuty := filter((q, (name, on)) => on, agents);
  return flatMap((q, (name, on)) => map((queue, ticket) => (ticket, name), filter((queue, ticket) => queue == q, tickets)),
                 onDuty);
}
