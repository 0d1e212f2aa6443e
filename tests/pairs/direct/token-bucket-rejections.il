// Replays a request log through one token bucket per client and counts the rejections of each.
fn rejections(requests: [String * Int], burst: Int, refill: Rat) -> [String * Int] {
  var buckets: [String * ((Rat * Int) * Int)] := [];
  for ((client, time) : requests) {
    var tokens: Rat := burst;
    var last := 0;
    var refused := 0;
    match buckets{client} with
    | none: () => { }
    | b: (Rat * Int) * Int => {
      tokens := fst fst b;
      last := snd fst b;
      refused := snd b;
    }
    end
    tokens := min(burst, tokens + refill * (time - last));
    if (tokens >= 1) { tokens := tokens - 1; } else { refused := refused + 1; }
    buckets{client} := ((tokens, time), refused);
  }
  var out: [String * Int] := [];
  for ((client, b) : buckets) { if (snd b > 0) { out := out ++ [(client, snd b)]; } }
  return out;
}
---
fn admit(b: (Rat * Int) * Int, time: Int, burst: Int, refill: Rat) -> (Rat * Int) * Int {
  var tokens := min(burst, fst fst b + refill * (time - snd fst b));
  return if tokens >= 1 then ((tokens - 1, time), snd b) else ((tokens, time), snd b + 1);
}
fn rejections(requests: [String * Int], burst: Int, refill: Rat) -> [String * Int] {
  var full: (Rat * Int) * Int := ((burst, 0), 0);
  var replayed := map((client, times) => (client, snd fold(b t => admit(b, t, burst, refill), full, times)), group(requests));
  return filter((client, refused) => refused > 0, replayed);
}
