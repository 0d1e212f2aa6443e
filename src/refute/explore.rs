//! An endless supply of trials: fresh inputs, small ones first; variations of inputs that reached something new;
//! and inputs steered to where the two sides of a comparison meet.

use std::cmp::Ordering;
use std::collections::HashSet;

use fastrand::Rng;

use super::constants::Constants;
use super::draw::{Theme, chance, pick};
use super::nodes::{self, Node, nodes};
use super::runner::{Comparison, Runner, Trial};
use crate::diagnostic::Span;
use crate::il::run::{Input, Number, Table, Value};
use crate::il::typed::Variable;

/// The steps of an ordinary run, and of one that may be lavish.
pub const USUAL_STEPS: u64 = 6_000;
pub const MOST_STEPS: u64 = 400_000;
const POOL: usize = 200;
/// Larger inputs are not varied, as one change among so many values rarely matters.
const POOLED_NODES: u64 = 400;

pub struct Explorer<'a> {
    pub runner: Runner<'a>,
    pub constants: &'a Constants,
    rng: Rng,
    /// Fresh inputs so far.
    drawn: u32,
    most_steps: u64,
    /// The steps of trials that took more than the usual.
    lavished: u64,
    /// How each comparison has come out, and about how often in one trial.
    seen: HashSet<(Span, Ordering, u32)>,
    pool: Vec<Trial>,
    pursuit: Option<Pursuit>,
}

/// Moves one number of an input along the secant, towards where one comparison has equal sides.
struct Pursuit {
    input: Input,
    place: usize,
    value: Value,
    site: Span,
    /// Which of the comparisons at `site`.
    occurrence: usize,
    /// The last point: the number, and the difference that it gave.
    last: (Number, Number),
    next: Number,
    tries: u32,
}

impl<'a> Explorer<'a> {
    pub fn new(runner: Runner<'a>, constants: &'a Constants, seed: u64, most_steps: u64) -> Self {
        let (rng, seen) = (Rng::with_seed(seed), HashSet::new());
        Self { runner, constants, rng, drawn: 0, most_steps, lavished: 0, seen, pool: vec![], pursuit: None }
    }

    pub fn next(&mut self) -> Trial {
        if self.pursuit.is_none() && !self.pool.is_empty() && chance(&mut self.rng, 8) {
            self.pursuit = self.choose_pursuit();
        }
        if let Some(pursuit) = self.pursuit.take() {
            return self.pursue(pursuit);
        }
        if self.drawn > 20 && !self.pool.is_empty() && chance(&mut self.rng, 40) {
            let (parent, theme) = (pick(&mut self.rng, &self.pool).input.clone(), self.small_theme());
            let input = (0..self.rng.u32(1..4)).fold(parent, |input, _| self.vary(&input, &theme));
            return self.attempt(input, &theme);
        }
        self.drawn += 1;
        let size = (1 + self.drawn / 12).min(*pick(&mut self.rng, &[2, 3, 3, 4, 5, 8]));
        let long = self.drawn > 40 && self.may_lavish() && chance(&mut self.rng, 10);
        let theme = if long {
            Theme::long(&mut self.rng, self.constants)
        } else {
            Theme::new(&mut self.rng, self.constants, size)
        };
        self.fresh(&theme)
    }

    /// A fresh input with arrays of up to about `size` entries.
    pub fn of_size(&mut self, size: u32) -> Trial {
        let theme = Theme::new(&mut self.rng, self.constants, size);
        self.fresh(&theme)
    }

    fn small_theme(&mut self) -> Theme<'a> {
        Theme::new(&mut self.rng, self.constants, 3)
    }

    /// Long runs, which may well be endless, get a third of the budget.
    fn may_lavish(&self) -> bool {
        3 * self.lavished <= self.runner.spent
    }

    fn fresh(&mut self, theme: &Theme) -> Trial {
        let chain = self.runner.chain;
        let argument = |parameter: &Variable| {
            let shape = theme.shape(&mut self.rng, &parameter.ty, 0);
            theme.value(&mut self.rng, &shape)
        };
        let arguments = chain.programs[0].entry().parameters().iter().map(argument).collect();
        let tables =
            chain.externs.iter().map(|function| Table { cases: vec![], default: Value::simplest(&function.result) });
        self.attempt(Input { arguments, tables: tables.collect() }, theme)
    }

    fn attempt(&mut self, input: Input, theme: &Theme) -> Trial {
        let steps = if self.may_lavish() { self.most_steps } else { USUAL_STEPS.min(self.most_steps) };
        let before = self.runner.spent;
        let trial = self.inventing(input, steps, theme);
        if self.runner.spent - before > 3 * USUAL_STEPS {
            self.lavished += self.runner.spent - before;
        }
        self.remember(&trial);
        trial
    }

    fn inventing(&mut self, input: Input, steps: u64, theme: &Theme) -> Trial {
        let (rng, externs) = (&mut self.rng, &self.runner.chain.externs);
        // Each call makes a result, so long ones would not fit in memory.
        let theme = if externs.is_empty() || theme.is_small() { *theme } else { Theme::new(rng, self.constants, 3) };
        let shapes: Vec<_> = externs.iter().map(|function| theme.shape(rng, &function.result, 0)).collect();
        self.runner.trial(input, steps, Some(&mut |index| theme.value(rng, &shapes[index])))
    }

    /// Runs `arguments` with new tables.
    pub fn reinvent(&mut self, mut input: Input, steps: u64) -> Trial {
        input.tables.iter_mut().for_each(|table| table.cases.clear());
        let theme = self.small_theme();
        self.inventing(input, steps, &theme)
    }

    fn remember(&mut self, trial: &Trial) {
        if trial.met_limit || nodes::count(&trial.input.arguments) > POOLED_NODES {
            return;
        }
        let mut results: Vec<_> =
            trial.comparisons.iter().map(|seen| (seen.site, seen.difference.cmp(&Number::ZERO))).collect();
        results.sort_unstable_by_key(|(site, sign)| (site.file, site.start, site.end, *sign));
        let known = self.seen.len();
        self.seen.extend(results.chunk_by(PartialEq::eq).map(|same| (same[0].0, same[0].1, same.len().ilog2())));
        // Inputs that give values are worth varying too: the precondition or valid indices may be hard to come by.
        if self.seen.len() > known || (trial.values().is_some() && chance(&mut self.rng, 5)) {
            if self.pool.len() == POOL {
                self.pool.swap_remove(self.rng.u32(..POOL as u32) as usize);
            }
            self.pool.push(trial.clone());
        }
    }

    fn vary(&mut self, input: &Input, theme: &Theme) -> Input {
        let nodes = nodes(self.runner.chain, input);
        if nodes.is_empty() {
            return input.clone();
        }
        let rng = &mut self.rng;
        let place = rng.u32(..nodes.len() as u32) as usize;
        let Node { value, ty, depth, .. } = &nodes[place];
        let new = match (value, rng.u32(..6)) {
            (Value::Array(entries), 0..=2) if !entries.is_empty() => {
                // Arrays of one length are often meant to keep it.
                let (length, together) = (entries.len(), rng.bool());
                let [from, to] = [(); 2].map(|()| rng.u32(..length as u32) as usize);
                let change = rng.u32(..4);
                return nodes::rewrite(input, |at, node| match &node {
                    Value::Array(entries) if entries.len() == length && (together || at == place) => {
                        let mut entries = entries.to_vec();
                        match change {
                            0 => _ = entries.remove(from),
                            1 => entries.swap(from, to),
                            _ => entries.insert(to, entries[from].clone()),
                        }
                        Value::array(entries)
                    }
                    _ => node,
                });
            }
            (Value::Int(number) | Value::Rat(number), 0 | 1) => {
                value.with_number(number.plus(&(*pick(rng, &[1_i64, -1, 1, -1, 2, -2])).into()))
            }
            (Value::Int(number) | Value::Rat(number), 2) => {
                value.with_number(number.times(&(*pick(rng, &[-1_i64, -1, 2, 10])).into()))
            }
            (_, 3) => pick(rng, &nodes.iter().filter(|other| other.ty == *ty).collect::<Vec<_>>()).value.clone(),
            _ => {
                let shape = theme.shape(rng, ty, *depth);
                theme.value(rng, &shape)
            }
        };
        nodes::replace(input, place, &new)
    }

    /// Prefers a comparison that has never had equal sides, and then the last such: it may be what failed a precondition.
    fn choose_pursuit(&mut self) -> Option<Pursuit> {
        let Trial { input, comparisons, .. } = pick(&mut self.rng, &self.pool);
        let unequal: Vec<_> = (0..comparisons.len()).filter(|&at| comparisons[at].difference != Number::ZERO).collect();
        let never_met = |at: &usize| !self.seen.contains(&(comparisons[*at].site, Ordering::Equal, 0));
        let unmet: Vec<_> = unequal.iter().copied().filter(never_met).collect();
        let targets = if unmet.is_empty() || chance(&mut self.rng, 30) { &unequal } else { &unmet };
        let last = *targets.last()?;
        let target = if chance(&mut self.rng, 30) { last } else { *pick(&mut self.rng, targets) };
        let Comparison { site, difference } = comparisons[target].clone();

        let mut nodes = nodes(self.runner.chain, input);
        let numbers: Vec<_> = (0..nodes.len()).filter(|&at| nodes[at].value.as_number().is_some()).collect();
        numbers.first()?;
        let place = *pick(&mut self.rng, &numbers);
        let value = nodes.swap_remove(place).value;
        let start = value.as_number()?.clone();
        Some(Pursuit {
            input: input.clone(),
            place,
            value,
            site,
            occurrence: comparisons[..target].iter().filter(|earlier| earlier.site == site).count(),
            // The first guess is right for `x + c`. Otherwise it gives the slope.
            next: if self.rng.bool() { start.minus(&difference) } else { start.plus(&Number::ONE) },
            last: (start, difference),
            tries: 0,
        })
    }

    fn pursue(&mut self, pursuit: Pursuit) -> Trial {
        let moved = pursuit.value.with_number(pursuit.next.clone());
        let theme = self.small_theme();
        let trial = self.attempt(nodes::replace(&pursuit.input, pursuit.place, &moved), &theme);
        self.pursuit = moved.as_number().and_then(|reached| pursuit.advance(reached, &trial));
        trial
    }
}

impl Pursuit {
    fn advance(self, reached: &Number, trial: &Trial) -> Option<Self> {
        const MOST_TRIES: u32 = 150;
        let mut at_site = trial.comparisons.iter().filter(|comparison| comparison.site == self.site);
        let difference = at_site.nth(self.occurrence)?.difference.clone();
        let (start, earlier) = &self.last;
        let slope = difference.minus(earlier).over(&reached.minus(start));
        let next = reached.minus(&difference.over(&slope));
        // The first steps may overshoot. After them, each has to come closer.
        let closer = self.tries < 4 || difference.abs() < earlier.abs();
        let moves = self
            .value
            .with_number(next.clone())
            .as_number()
            .is_some_and(|next| next != reached && next.heap_bits() == 0);
        (closer && moves && self.tries < MOST_TRIES && !trial.met_limit).then(|| Self {
            last: (reached.clone(), difference),
            next,
            tries: self.tries + 1,
            ..self
        })
    }
}
