//! Steers an input to where one comparison turns, by moving one number or length along the secant.

use fastrand::Rng;

use super::draw::{pick, pick_place};
use super::nodes::{self, Node, nodes};
use super::runner::{Comparison, Trial};
use crate::il::run::{Input, Number, Site, Value};
use crate::il::typed::Chain;
use crate::types::Type;

const MOST_TRIES: u32 = 150;
/// Longer arrays would eat the budget, and long themes draw them anyway.
const LONGEST: usize = 300;
const MOST_NODES: u64 = 2_000;

/// What a pursuit moves.
enum Knob {
    Number(usize, Value),
    /// The common length of these arrays, whose places are sorted.
    Length(Vec<usize>),
}

pub struct Pursuit {
    input: Input,
    knob: Knob,
    site: Site,
    /// Which of the comparisons at `site`.
    occurrence: usize,
    /// The last setting of the knob, and the difference that it gave.
    last: (Number, Number),
    next: Number,
    tries: u32,
    /// Added to the setting at the end, as a strict comparison turns just beyond equality.
    nudge: Option<Number>,
}

impl Pursuit {
    /// Starts on the comparison of `trial` at `target`, with a knob that may or may not bear on it.
    pub fn new(rng: &mut Rng, chain: &Chain, trial: &Trial, target: usize) -> Option<Self> {
        let nodes = nodes(chain, &trial.input);
        let place = pick_place(rng, &nodes, |value| matches!(value, Value::Int(_) | Value::Rat(_) | Value::Array(_)))?;
        let Node { value, ty, root, depth } = &nodes[place];
        let (knob, start) = match value.as_number() {
            Some(number) => (Knob::Number(place, value.clone()), number.clone()),
            None => {
                let all_rows = rng.u8(..4) > 0;
                let alike = |at: &usize| (nodes[*at].root, nodes[*at].depth, nodes[*at].ty) == (*root, *depth, *ty);
                let places = (0..nodes.len()).filter(|at| *at == place || (all_rows && alike(at)));
                (Knob::Length(places.collect()), value.parts().count().into())
            }
        };
        let Comparison { site, difference, .. } = trial.comparisons[target].clone();
        let parts = if matches!(value, Value::Rat(_)) { *pick(rng, &[1_i64, 2, 10, 100, 10_000]) } else { 1 };
        let nudge = Number::from(*pick(rng, &[1_i64, -1])).over(&parts.into());
        Some(Self {
            input: trial.input.clone(),
            knob,
            site,
            occurrence: trial.comparisons[..target].iter().filter(|earlier| earlier.site == site).count(),
            next: start.plus(&nudge),
            last: (start, difference),
            tries: 0,
            nudge: Some(nudge),
        })
    }

    /// The next input to try, if the knob turns that far.
    pub fn input(&self, chain: &Chain) -> Option<Input> {
        match &self.knob {
            Knob::Number(place, value) => {
                Some(nodes::replace(&self.input, *place, &value.with_number(self.next.clone())))
            }
            Knob::Length(places) => {
                let length = self.next.to_usize().filter(|&length| length <= LONGEST)?;
                let nodes = nodes(chain, &self.input);
                let Type::Array(entry) = nodes[places[0]].ty else { return None };
                let widest =
                    places.iter().flat_map(|&at| nodes[at].value.parts()).map(|part| nodes::count([part])).max();
                let filler = [Value::simplest(entry)];
                let resize = |at, node| match &node {
                    Value::Array(entries) if places.binary_search(&at).is_ok() => {
                        let entries = if entries.is_empty() { &filler } else { &entries[..] };
                        Value::array(entries.iter().cycle().take(length).cloned().collect())
                    }
                    _ => node,
                };
                let fits = (length * places.len()) as u64 * widest.unwrap_or(1) <= MOST_NODES;
                fits.then(|| nodes::rewrite(&self.input, resize))
            }
        }
    }

    /// Learns from the trial of `input`, and goes on if that seems worth it.
    pub fn advance(mut self, trial: &Trial) -> Option<Self> {
        let mut at_site = trial.comparisons.iter().filter(|comparison| comparison.site == self.site);
        let difference = at_site.nth(self.occurrence)?.difference.clone();
        let ((start, earlier), reached) = (&self.last, self.next.clone());
        // The first steps may overshoot. After them, each has to come closer.
        let closer = self.tries < 4 || difference.abs() < earlier.abs();
        if self.nudge.is_none() || difference == *earlier || !closer || self.tries == MOST_TRIES || trial.met_limit {
            return None;
        }
        let slope = difference.minus(earlier).over(&reached.minus(start));
        let root = reached.minus(&difference.over(&slope));
        self.next = if matches!(self.knob, Knob::Number(_, Value::Rat(_))) { root } else { root.floor() };
        if self.next == reached {
            self.next = reached.plus(&self.nudge.take()?);
        }
        (self.next.heap_bits() == 0).then(|| Self { last: (reached, difference), tries: self.tries + 1, ..self })
    }
}
