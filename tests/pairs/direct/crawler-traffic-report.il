// Parses access lines and gives hits and bytes for each crawler, with the number of human hits.
extern fn parse(line: String) -> () + String * Int;
extern fn isCrawler(agent: String) -> Bool;
fn crawlers(lines: [String]) -> [String * (Int * Int)] * Int {
  var report: [String * (Int * Int)] := [];
  var humans := 0;
  for (line : lines) {
    match parse(line) with
    | bad: () => { }
    | hit: String * Int => {
      if (isCrawler(fst hit)) {
        match report{fst hit} with
        | none: () => { report{fst hit} := (1, snd hit); }
        | r: Int * Int => { report{fst hit} := (fst r + 1, snd r + snd hit); }
        end
      } else { humans := humans + 1; }
    }
    end
  }
  return (report, humans);
}
---
extern fn parse(line: String) -> () + String * Int;
extern fn isCrawler(agent: String) -> Bool;
fn plusPairs(a: Int * Int, b: Int * Int) -> Int * Int { return (fst a + fst b, snd a + snd b); }
fn parsed(line: String) -> [String * Int] {
  match parse(line) with | bad: () => { return []; } | hit: String * Int => { return [hit]; } end
}
fn crawlers(lines: [String]) -> [String * (Int * Int)] * Int {
  var hits := flatMap(parsed, lines);
  var robots := filter((agent, bytes) => isCrawler(agent), hits);
  return (reduceByKey(plusPairs, (0, 0), map((agent, bytes) => (agent, (1, bytes)), robots)), length hits - length robots);
}
