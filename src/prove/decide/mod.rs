//! Proves a Boolean term.
//!
//! The goal is normalised and taken apart. What is left is one test, and each stage below either
//! closes it or adds something true to the scope and starts over. Only guesses are ever taken back.

mod bounds;
mod congruence;
mod fractions;
mod induction;
mod instances;
mod merge;
mod products;
mod summands;

use std::cell::{Cell, RefCell};

use super::logic::*;
use super::scope::{Scope, conditions};

/// Guesses within guesses go this deep.
const MAX_NESTING: u32 = 40;
/// How many cases of the hypotheses one path goes into.
const MAX_CONTEXT_SPLITS: usize = 8;

thread_local! {
    static PROVED: RefCell<Map<(Scope, Term), Option<Thm>>> = RefCell::default();
    static NESTING: Cell<u32> = const { Cell::new(0) };
}

/// What a stage makes of a goal.
enum Progress {
    /// The stage has the last word, be it a failure.
    Finished(Option<Thm>),
    /// The goal is to be proved in this richer scope.
    Learnt(Scope),
}

impl Scope {
    pub fn prove(self, goal: Term) -> Option<Thm> {
        if let Some(known) = PROVED.with_borrow(|proved| proved.get(&(self, goal)).copied()) {
            return known;
        }
        let result = match self.absurdity() {
            Some(absurd) => Some(lemma!(from_false(goal, boolean(true), absurd): goal)),
            None => {
                let normal = self.simplify(goal);
                self.prove_normal(normal.rhs()).map(|proof| normal.then(proof))
            }
        };
        if result.is_some() || !budget::exhausted() {
            PROVED.with_borrow_mut(|proved| proved.insert((self, goal), result));
        }
        result
    }

    /// Proves a goal that may well be false.
    pub fn attempt(self, goal: Term) -> Option<Thm> {
        if NESTING.get() >= MAX_NESTING || !self.is_plausible(goal) {
            return None;
        }
        NESTING.set(NESTING.get() + 1);
        let result = budget::guess(budget::EFFORT, || self.prove(goal));
        NESTING.set(NESTING.get() - 1);
        result
    }

    pub fn equal(self, a: Term, b: Term) -> Option<Thm> {
        self.equal_by(a, b, Scope::prove)
    }

    pub fn attempt_equal(self, a: Term, b: Term) -> Option<Thm> {
        (a == b || self.is_plausible(eq(a, b))).then(|| self.equal_by(a, b, Scope::attempt))?
    }

    fn equal_by(self, a: Term, b: Term, prove: fn(Scope, Term) -> Option<Thm>) -> Option<Thm> {
        if a == b {
            return Some(Thm::refl(a));
        }
        let (left, right) = (self.simplify(a), self.simplify(b));
        let (a, b) = (left.rhs(), right.rhs());
        let middle = if a == b { Thm::refl(a) } else { prove(self, eq(a, b))?.to_equation() };
        Some(left.then(middle).then(right.sym()))
    }

    fn prove_normal(self, goal: Term) -> Option<Thm> {
        if goal.is_true() {
            return Some(Thm::refl(goal));
        }
        budget::spend(4).then_some(())?;
        match (goal.op(), &goal.args()[..]) {
            (Op::And, &[a, b]) => {
                let first = self.prove(a)?;
                Some(first.and(self.learn(first).prove(b)?))
            }
            (Op::Or, &[a, b]) => {
                let inner = self.assume(not(a));
                Some(lemma!(or_intro(a, b, self.close(inner, inner.prove(b)?)): goal))
            }
            (Op::Big(Monoid::Every), &[n, test]) => {
                let (inner, arguments) = self.enter(goal);
                Some(lemma!(every_intro(n, test, self.close(inner, inner.prove(test.at(arguments[0]))?)): goal))
            }
            _ => self.prove_test(goal),
        }
    }

    fn prove_test(self, goal: Term) -> Option<Thm> {
        // A narrower scope draws new samples, which may show a guess to be false after all.
        self.is_plausible(goal).then_some(())?;
        const STAGES: &[fn(Scope, Term) -> Option<Progress>] = &[
            Scope::by_all_facts,
            Scope::by_summands,
            |scope, goal| scope.merge_equal_parts(goal, budget::GLANCE),
            Scope::by_structure,
            Scope::split_goal,
            Scope::substitute_into_products,
            Scope::clear_denominator,
            Scope::by_denial,
            Scope::relate_loops,
            Scope::align_bounds,
            Scope::add_meanings,
            Scope::add_instances,
            Scope::compare_products,
            |scope, goal| scope.merge_equal_parts(goal, budget::EFFORT),
            Scope::by_induction,
            Scope::split_deeper,
        ];
        match STAGES.iter().take_while(|_| !budget::exhausted()).find_map(|stage| stage(self, goal))? {
            Progress::Finished(result) => result,
            Progress::Learnt(richer) => richer.prove(goal),
        }
    }

    /// Unlike the simplifier, this also uses facts about variables that the goal does not mention.
    fn by_all_facts(self, goal: Term) -> Option<Progress> {
        self.by_arithmetic(goal, true).map(|proof| Progress::Finished(Some(proof)))
    }

    /// A denied equality, membership or the like says more as a hypothesis.
    fn by_denial(self, goal: Term) -> Option<Progress> {
        let [denied] = goal.of(Op::Not).filter(|[denied]| !matches!(denied.op(), Op::Le | Op::Within))?;
        let inner = self.assume(not(not(denied)));
        let refuted = inner.prove(boolean(false));
        Some(Progress::Finished(refuted.map(|absurd| lemma!(by_contradiction(goal, self.close(inner, absurd)): goal))))
    }

    fn split_goal(self, goal: Term) -> Option<Progress> {
        self.split_on_one(conditions(goal), goal)
    }

    /// Splits on tests under binders, on `min` and `max`, and then on what the hypotheses leave open.
    fn split_deeper(self, goal: Term) -> Option<Progress> {
        let choices = goal.find_open(|part| matches!(part.op(), Op::Ite | Op::Indicator | Op::Or | Op::And));
        let mut tests: Vec<Term> =
            choices.into_iter().flat_map(|part| part.arg(0).tests()).filter(|test| test.is_closed()).collect();
        let compared = |part: Term| match (part.op(), &part.args()[..]) {
            (Op::Min | Op::Max, &[a, b]) => Some(le(a, b)),
            (Op::Abs, &[a]) => Some(le(default(a.ty()), a)),
            _ => None,
        };
        tests.extend(goal.find(|part| compared(part).is_some()).into_iter().filter_map(compared));
        self.split_on_one(tests, goal).or_else(|| {
            (self.marks("context split", &[]) < MAX_CONTEXT_SPLITS).then_some(())?;
            let tests = self.focus(goal).into_iter().flat_map(conditions).collect();
            self.mark("context split", &[]).split_on_one(tests, goal)
        })
    }

    fn split_on_one(self, tests: Vec<Term>, goal: Term) -> Option<Progress> {
        let is_open =
            |test: &Term| self.marks("split", &[*test]) == 0 && !matches!(self.simplify(*test).rhs().op(), Op::Bool(_));
        let open: Vec<Term> = tests.into_iter().filter(is_open).collect();
        // A test with a choice inside waits for that choice.
        let test = *open.iter().find(|test| conditions(**test).is_empty()).or(open.first())?;
        Some(Progress::Finished(self.mark("split", &[test]).by_cases(test, |case| case.prove(goal))))
    }

    /// `prove` gives the same equation in both cases.
    pub fn by_cases(self, test: Term, mut prove: impl FnMut(Scope) -> Option<Thm>) -> Option<Thm> {
        let mut cases = vec![];
        for case in [self.assume(test), self.assume(not(test))] {
            let proof = prove(case)?;
            if !proof.may_use(case.latest_hypothesis()) {
                return Some(proof);
            }
            cases.push((proof, self.close(case, proof)));
        }
        let [(proof, yes), (_, no)] = <[_; 2]>::try_from(cases).ok()?;
        Some(lemma!(by_cases(test, proof.lhs(), proof.rhs(), yes, no): proof.lhs() => proof.rhs()))
    }

    /// The goal, and the facts that share a part with it or are recent.
    fn focus(self, goal: Term) -> Vec<Term> {
        const RECENT: usize = 10;
        let parts: Set<Term> = goal.find(|part| part.size() > 2 || part.level() > 0).into_iter().collect();
        let facts = self.facts().into_iter().map(Thm::lhs).enumerate();
        let (near, far): (Vec<_>, Vec<_>) =
            facts.partition(|(_, fact)| !fact.find_exposed(|part| parts.contains(&part)).is_empty());
        let facts = near.into_iter().chain(far.into_iter().filter(|(age, _)| *age < RECENT)).map(|(_, fact)| fact);
        [goal].into_iter().chain(facts).collect()
    }
}
