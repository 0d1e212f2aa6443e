//! Makes an input as simple as it can be while it keeps its property.

use std::collections::HashSet;

use super::draw::word;
use super::explore::Explorer;
use super::nodes::{self, Node, nodes};
use super::runner::Trial;
use crate::il::run::{Input, Number, Value};
use crate::il::typed::Chain;

/// Changes to two places at once are tried only among this many.
const FEW: usize = 24;

/// The smaller, the simpler.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Complexity {
    argument_nodes: u64,
    all_nodes: usize,
    total_weight: u128,
    weights: Vec<u128>,
}

impl Complexity {
    pub fn of(chain: &Chain, input: &Input) -> Self {
        let weights: Vec<_> = nodes(chain, input).iter().map(|node| weight(&node.value)).collect();
        let argument_nodes = nodes::count(&input.arguments);
        Self { argument_nodes, all_nodes: weights.len(), total_weight: weights.iter().sum(), weights }
    }
}

/// Orders numbers 0, 1, -1, 2, ... and puts a fraction after the small whole numbers.
fn weight(value: &Value) -> u128 {
    match value {
        Value::Int(number) | Value::Rat(number) => match number.halves() {
            Some((top, bottom)) => {
                let fraction = if bottom == 1 { 0 } else { 8 * u128::from(bottom.unsigned_abs()) };
                2 * u128::from(top.unsigned_abs()) + u128::from(top < 0) + fraction
            }
            None => u128::from(number.heap_bits()) << 70,
        },
        // The empty string looks like a special case, so it should be left only where it is one.
        Value::String(text) if text.is_empty() => 26,
        Value::String(text) => text.bytes().map(|letter| u128::from(letter.wrapping_sub(b'a')) + 32).sum::<u128>() - 32,
        Value::Bool(true) | Value::Inr(_) => 1,
        _ => 0,
    }
}

struct Shrinker<'e, 'a> {
    explorer: &'e mut Explorer<'a>,
    property: fn(&Trial) -> bool,
    steps: u64,
    /// The reading of the runner's account at which to stop.
    until: u64,
    best: Trial,
    nodes: Vec<Node<'a>>,
    complexity: Complexity,
    tried: HashSet<Input>,
    improved: bool,
}

/// Each run gets `steps`, and all together about `budget`.
pub fn shrink(explorer: &mut Explorer, trial: Trial, property: fn(&Trial) -> bool, steps: u64, budget: u64) -> Trial {
    let (chain, until) = (explorer.runner.chain, explorer.runner.spent + budget);
    let (nodes, complexity) = (nodes(chain, &trial.input), Complexity::of(chain, &trial.input));
    let tried = HashSet::new();
    let mut shrinker =
        Shrinker { explorer, property, steps, until, best: trial, nodes, complexity, tried, improved: true };
    while std::mem::take(&mut shrinker.improved) {
        shrinker.drop_cases();
        shrinker.level_long_arrays();
        shrinker.each_node(Shrinker::shorten);
        shrinker.each_node(Shrinker::simplify);
        if !shrinker.improved {
            shrinker.each_node(Shrinker::rename);
            shrinker.each_node(Shrinker::trade);
        }
    }
    shrinker.best
}

impl Shrinker<'_, '_> {
    fn exhausted(&self) -> bool {
        self.explorer.runner.spent >= self.until
    }

    fn offer(&mut self, change: impl FnOnce(&Input) -> Input) -> bool {
        if self.exhausted() {
            return false;
        }
        let chain = self.explorer.runner.chain;
        let input = change(&self.best.input);
        self.explorer.runner.spent += 4 * self.nodes.len() as u64;
        if Complexity::of(chain, &input) >= self.complexity || !self.tried.insert(input.clone()) {
            return false;
        }
        let mut trial = self.explorer.runner.trial(input.clone(), self.steps, None);
        // Shorter arguments may lead to calls that the tables know nothing of.
        let shorter = nodes::count(&input.arguments) < self.complexity.argument_nodes;
        for _ in 0..if shorter && !input.tables.is_empty() { 6 } else { 0 } {
            if !(self.property)(&trial) {
                trial = self.explorer.reinvent(input.clone(), self.steps);
            }
        }
        if !(self.property)(&trial) {
            return false;
        }
        (self.nodes, self.complexity) = (nodes(chain, &trial.input), Complexity::of(chain, &trial.input));
        (self.best, self.improved) = (trial, true);
        true
    }

    fn offer_at(&mut self, place: usize, new: &Value) -> bool {
        self.offer(|input| nodes::replace(input, place, new))
    }

    /// Outer values first, and each again for as long as it gets simpler.
    fn each_node(&mut self, improve: fn(&mut Self, usize) -> bool) {
        let mut from_end = 1;
        while from_end <= self.nodes.len() && !self.exhausted() {
            if !improve(self, self.nodes.len() - from_end) {
                from_end += 1;
            }
        }
    }

    fn drop_cases(&mut self) {
        for table in 0..self.best.input.tables.len() {
            for (start, end) in stretches(self.best.input.tables[table].cases.len()) {
                self.offer(|input| {
                    let mut input = input.clone();
                    let cases = &mut input.tables[table].cases;
                    cases.drain(start.min(cases.len())..end.min(cases.len()));
                    input
                });
            }
            // The result of the last case may serve for all that have none.
            self.offer(|input| {
                let mut input = input.clone();
                if let Some((_, result)) = input.tables[table].cases.pop() {
                    input.tables[table].default = result;
                }
                input
            });
        }
    }

    /// Where only its length matters, a long array cannot be made simpler entry by entry within the budget.
    fn level_long_arrays(&mut self) {
        self.each_node(|this, place| {
            let Value::Array(entries) = this.nodes[place].value.clone() else { return false };
            if entries.len() <= FEW {
                return false;
            }
            let simplest = [Value::simplest(this.nodes[place - 1].ty), entries[entries.len() - 1].clone()];
            let least = entries.iter().min_by_key(|entry| (nodes::count([*entry]), weight(entry)));
            simplest
                .iter()
                .chain(least)
                .any(|entry| this.offer_at(place, &Value::array(vec![entry.clone(); entries.len()])))
        });
    }

    fn shorten(&mut self, place: usize) -> bool {
        let Value::Array(entries) = self.nodes[place].value.clone() else { return false };
        let (length, depth) = (entries.len(), self.nodes[place].depth);
        let depths: Vec<_> = self.nodes.iter().map(|node| node.depth).collect();
        let shortened = stretches(length).any(|(start, end)| {
            let cut = |entries: &[Value]| Value::array([&entries[..start], &entries[end..]].concat());
            let (first, cut_off) = (Number::from(start), Number::from(end - start));
            // Other arrays of this length may have to keep step, and numbers may be indices into them or their length.
            let along = |this: &mut Self,
                         scope: &dyn Fn(usize) -> bool,
                         renumbered: &dyn Fn(usize, &Number) -> bool| {
                let change = |at, node| match &node {
                    Value::Array(other) if other.len() == length && scope(at) => cut(other),
                    Value::Int(index) if renumbered(at, index) => Value::Int(index.minus(&cut_off).max(Number::ZERO)),
                    _ => node,
                };
                this.offer(|input| nodes::rewrite(input, change))
            };
            let scopes: [&dyn Fn(usize) -> bool; 3] = [&|at| at == place, &|at| depths[at] == depth, &|_| true];
            let renumberings: [&dyn Fn(usize, &Number) -> bool; 4] = [
                &|_, _| false,
                &|at, index| depths[at] > 0 && *index >= first,
                &|at, size| depths[at] == 0 && *size == length.into(),
                &|_, index| *index >= first,
            ];
            renumberings.iter().any(|renumbered| scopes.iter().any(|scope| along(self, scope, renumbered)))
        });
        shortened
            || (1..length.min(FEW)).any(|second| {
                let (Value::Array(left), Value::Array(right)) = (&entries[second - 1], &entries[second]) else {
                    return false;
                };
                let joined = Value::array([&left[..], &right[..]].concat());
                self.offer_at(
                    place,
                    &Value::array([&entries[..second - 1], &[joined], &entries[second + 1..]].concat()),
                )
            })
    }

    fn simplify(&mut self, place: usize) -> bool {
        let Node { value, ty, .. } = &self.nodes[place];
        let mut candidates = vec![Value::simplest(ty)];
        candidates.extend(simpler(value));
        candidates.retain(|candidate| candidate != value);
        candidates.iter().any(|candidate| self.offer_at(place, candidate))
    }

    /// Changes all copies of a number or string together, or lets two trade places.
    fn rename(&mut self, place: usize) -> bool {
        let old = self.nodes[place].value.clone();
        if self.nodes[place + 1..].iter().any(|later| later.value == old) || old.parts().next().is_some() {
            return false;
        }
        simpler(&old).iter().any(|new| {
            [false, true].into_iter().any(|swap| {
                let change = |_, node| match node {
                    _ if node == old => new.clone(),
                    _ if swap && node == *new => old.clone(),
                    _ => node,
                };
                self.offer(|input| nodes::rewrite(input, change))
            })
        })
    }

    /// Changes two values at once, keeping their sum, their difference, or just both of them.
    fn trade(&mut self, place: usize) -> bool {
        let Node { value, ty, .. } = &self.nodes[place];
        let others = self.nodes.iter().enumerate().filter(|(at, other)| *at != place && other.ty == *ty).take(FEW);
        let mut trades = Vec::new();
        for (at, Node { value: other, .. }) in others {
            trades.push((at, other.clone(), value.clone()));
            let (Some(number), Some(partner)) = (value.as_number(), other.as_number()) else { continue };
            for new in simpler(value).into_iter().take(8) {
                let shift = new.as_number().map_or(Number::ZERO, |new| new.minus(number));
                let partners =
                    [partner.minus(&shift), partner.plus(&shift), Number::ZERO, Number::ONE, partner.negated()];
                trades.extend(partners.map(|partner| (at, new.clone(), other.with_number(partner))));
            }
        }
        trades.iter().any(|(other, here, there)| {
            let change = |at, node| {
                if at == place {
                    here.clone()
                } else if at == *other {
                    there.clone()
                } else {
                    node
                }
            };
            self.offer(|input| nodes::rewrite(input, change))
        })
    }
}

/// Parts of an array to cut: all of it, halves, quarters and so on, from the end. Of a long array, only some.
fn stretches(length: usize) -> impl Iterator<Item = (usize, usize)> {
    let widths = std::iter::successors(Some(length), |width| Some(width / 2)).take_while(|&width| width > 0);
    let most = if length > 4 * FEW { 2 } else { length };
    widths.flat_map(move |width| {
        (0..length / width).take(most).map(move |nth| (length - (nth + 1) * width, length - nth * width))
    })
}

/// Replacements for a number or a string, the boldest first.
fn simpler(value: &Value) -> Vec<Value> {
    let mut candidates = match value {
        Value::String(_) => (0..4).map(word).collect(),
        Value::Int(number) | Value::Rat(number) => {
            let (floor, two) = (number.floor(), Number::from(2_i64));
            let mut numbers: Vec<Number> = [0_i64, 1, -1, 2, -2, 3].map(Number::from).into();
            numbers.extend([number.abs(), floor.clone(), floor.plus(&Number::ONE)]);
            let halvings = std::iter::successors(Some(floor.abs()), |gap| Some(gap.quotient(&two)));
            let gaps = halvings.skip(1).take_while(|gap| *gap != Number::ZERO).take(64);
            numbers.extend(gaps.map(|gap| if number.is_negative() { number.plus(&gap) } else { number.minus(&gap) }));
            if !number.is_integer() {
                let rounded = |parts: i64| number.times(&parts.into()).floor().over(&parts.into());
                numbers.extend([Number::ONE.over(&two), number.minus(&floor)]);
                numbers.extend([2, 3, 4, 10, 100].map(rounded));
            }
            numbers.into_iter().map(|number| value.with_number(number)).collect()
        }
        _ => vec![],
    };
    candidates.retain(|candidate| weight(candidate) < weight(value));
    candidates
}
