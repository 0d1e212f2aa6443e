//! The paper's rules: their table, and the pass that tries them before anything is normalised.

mod descend;
mod patterns;
mod table;

use std::cell::RefCell;

pub use patterns::Miss;
pub use table::RULES;
use table::Rule;

use super::logic::*;
use super::scope::Scope;
use super::simplify::push_projections;

/// How many different rules one comparison combines, besides those named after `by`.
const MAX_COMBINED: u32 = 3;

/// A set of rules, one bit for each row of the table.
type Rules = u16;

#[derive(Default)]
pub struct RulePass {
    hinted: Rules,
    /// For each rule, how near it came to applying.
    misses: RefCell<Map<&'static str, Miss>>,
}

struct Rewriter<'a> {
    pass: &'a RulePass,
    enabled: Rules,
    /// What both sides have in common is left alone.
    shared: &'a Set<Term>,
    applied: Rules,
    done: Map<(Scope, Term), Thm>,
}

impl RulePass {
    pub fn new(hints: &[&str]) -> RulePass {
        let bits = RULES.iter().enumerate().filter(|(_, rule)| hints.contains(&rule.name));
        RulePass { hinted: bits.map(|(row, _)| 1 << row).sum(), ..RulePass::default() }
    }

    pub fn has_hints(&self) -> bool {
        self.hinted != 0
    }

    pub fn miss(&self, rule: &str) -> Option<Miss> {
        self.misses.borrow().get(rule).cloned()
    }

    /// Rewrites both terms with the fewest rules that make them alike. `None` if no rules bring them closer.
    pub fn align(&self, scope: Scope, a: Term, b: Term) -> Option<(Thm, Thm)> {
        let of_a: Set<Term> = a.find(Term::is_binder).into_iter().collect();
        let shared = b.find(|part| of_a.contains(&part)).into_iter().collect();
        let run = |enabled: Rules| {
            let mut rewriter = Rewriter { pass: self, enabled, shared: &shared, applied: 0, done: Map::default() };
            let sides = (rewriter.rewrite(scope, a), rewriter.rewrite(scope, b));
            (distance(sides.0.rhs(), sides.1.rhs()), rewriter.applied, sides)
        };
        let mut best = run(self.hinted);
        let required = best.1;
        // Without a hint, rules must earn their place.
        let mut bar = if required == 0 { best.0 / 2 } else { best.0 };
        if best.0 > 0 {
            let alone = (0..RULES.len()).fold(0, |applied, row| applied | run(required | 1 << row).1);
            let useful = (alone | run(Rules::MAX).1) & !required;
            let mut subsets: Vec<Rules> =
                (1..=useful).filter(|set| set & !useful == 0 && set.count_ones() <= MAX_COMBINED).collect();
            subsets.sort_by_key(|set| set.count_ones());
            for subset in subsets {
                let candidate = run(self.hinted | subset);
                if candidate.0 < bar {
                    (bar, best) = (candidate.0, candidate);
                }
                if bar == 0 || budget::exhausted() {
                    break;
                }
            }
        }
        (best.1 != 0).then_some(best.2)
    }
}

/// How much of two terms lies below the places where they first differ, loops counting most.
fn distance(a: Term, b: Term) -> u64 {
    fn go(a: Term, b: Term, known: &mut Map<(Term, Term), u64>) -> u64 {
        if a == b {
            return 0;
        }
        if let Some(distance) = known.get(&(a, b)) {
            return *distance;
        }
        let is_bulk =
            |part: Term| part.is_binder() || matches!(part.op(), Op::Zip | Op::Concat | Op::Group | Op::Range);
        let (of_a, of_b) = (a.find_open(is_bulk), b.find_open(is_bulk));
        let common = of_a.iter().filter(|part| of_b.contains(part)).count();
        let mut distance = 1 + 16 * (of_a.len() + of_b.len() - 2 * common) as u64;
        if a.op() == b.op() {
            let parts =
                a.args().iter().zip(b.args().iter()).map(|(x, y)| go(*x, *y, known)).fold(0, u64::saturating_add);
            distance = distance.min(parts.max(1));
        }
        known.insert((a, b), distance);
        distance
    }
    go(a, b, &mut Map::default())
}

impl Rewriter<'_> {
    fn rewrite(&mut self, scope: Scope, term: Term) -> Thm {
        if let Some(known) = self.done.get(&(scope, term)) {
            return *known;
        }
        if self.shared.contains(&term) || !self.may_apply_in(term) || !budget::spend(1) {
            return Thm::refl(term);
        }
        let step = self.at_root(scope, term).or_else(|| {
            let parts = scope.rewrite_parts(term, &mut |inner, part, _, _| Some(self.rewrite(inner, part)));
            parts.filter(|parts| !parts.is_trivial())
        });
        let result = step.map_or_else(|| Thm::refl(term), |step| step.then(self.rewrite(scope, step.rhs())));
        self.done.insert((scope, term), result);
        result
    }

    fn rules(&self) -> impl Iterator<Item = (usize, &'static Rule)> + use<> {
        let enabled = self.enabled;
        RULES.iter().enumerate().filter(move |(row, rule)| enabled >> row & 1 == 1 && rule.pattern.is_some())
    }

    fn may_apply_in(&self, term: Term) -> bool {
        let has_head =
            |part: Term| self.rules().any(|(_, rule)| rule.pattern.is_some_and(|pattern| (pattern.head)(part)));
        // The head may show only once an accumulator has a loop of its own.
        let is_accumulator = |part: Term| matches!(part.op(), Op::Fst | Op::Snd) && part.arg(0).op() == Op::Fold;
        !term.find_open(|part| has_head(part) || is_accumulator(part)).is_empty()
    }

    fn at_root(&mut self, scope: Scope, term: Term) -> Option<Thm> {
        // An accumulator that depends on no other is a loop of its own, in which a rule may see its pattern.
        if matches!(term.op(), Op::Fst | Op::Snd) {
            return Some(push_projections(term)).filter(|pushed| !pushed.is_trivial());
        }
        self.rules().find_map(|(row, rule)| {
            let pattern = rule.pattern.filter(|pattern| (pattern.head)(term))?;
            match (pattern.apply)(scope, term) {
                Ok(equation) => {
                    self.applied |= 1 << row;
                    equation.rhs().descended_from(term);
                    Some(equation)
                }
                Err(miss) => {
                    let mut misses = self.pass.misses.borrow_mut();
                    if misses.get(rule.name).is_none_or(|nearest| nearest.nearness < miss.nearness) {
                        misses.insert(rule.name, Miss { place: term.origin().span, ..miss });
                    }
                    None
                }
            }
        })
    }
}
