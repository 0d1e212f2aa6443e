//! Finds the arrays whose length a loop keeps.

use super::arrays;
use crate::prove::logic::*;
use crate::prove::scope::{Sampler, Scope};

/// A predicate on a loop's state, with the two premises that make it an invariant.
pub struct Invariant {
    pub predicate: Term,
    pub initially: Thm,
    pub preserved: Arg,
}

impl Scope {
    pub(super) fn length_rule(self, term: Term) -> Option<Thm> {
        arrays::length(term).or_else(|| self.kept_length(term))
    }

    fn kept_length(self, term: Term) -> Option<Thm> {
        let result = term.arg(0).projected_from();
        let (f, start) = match (result.op(), &result.args()[..]) {
            (Op::Fold, &[f, start, _]) | (Op::Loop, &[_, f, start]) | (Op::While, &[_, _, f, start]) => (f, start),
            _ => return None,
        };
        self.is_plausible(eq(term, term.replace(result, start))).then_some(())?;
        let Invariant { predicate, initially, preserved } = self.length_invariant(f, start, true);
        let holds = predicate.at(result);
        let fact = match (result.op(), &result.args()[..]) {
            (Op::While, &[extra, c, ..]) => {
                lemma!(while_invariant(predicate, Arg::Fuel, extra, c, f, start, initially, preserved): holds)
            }
            (op, args) => {
                let xs = if op == Op::Fold { args[2] } else { range(int(0), args[0]) };
                lemma!(fold_invariant(predicate, f, start, xs, initially, preserved): holds)
            }
        };
        fact.conjuncts().into_iter().find(|part| part.lhs().arg(0) == term).map(Thm::to_equation)
    }

    /// `step` takes the state, and an item unless it is that of a `while`. If not `wanted`, the invariant is `true`.
    pub fn length_invariant(self, step: Term, start: Term, wanted: bool) -> Invariant {
        let item = step.arg(0).is_lambda().then(|| self.bind("item", step.arg(0).parameter(), Sampler::Any));
        let (inner, s) = item.map_or(self, |(inner, _)| inner).state(step, start);
        let next = item.map_or_else(|| step.at(s), |(_, x)| step.at2(s, x));
        let arrays = s
            .leaves()
            .into_iter()
            .zip(start.leaves())
            .filter(|(part, first)| wanted && part.ty().is_array() && first.op() != Op::Nil);
        let mut kept: Vec<Term> = arrays.map(|(part, first)| eq(len(part), len(first)).over(s)).collect();
        loop {
            let holds_of = |state: Term| conjunction(&kept.iter().map(|same| same.at(state)).collect::<Vec<_>>());
            let round = inner.assume(holds_of(s));
            let proofs: Vec<_> =
                kept.iter().map(|same| budget::guess(budget::GLANCE, || round.attempt(same.at(next)))).collect();
            if let Some(proofs) = proofs.iter().copied().collect::<Option<Vec<_>>>() {
                let initially = kept.iter().map(|same| Thm::refl(same.at(start).arg(0)).to_fact()).collect();
                let preserved = self.close(round, Thm::all(proofs));
                return Invariant { predicate: holds_of(s).over(s), initially: Thm::all(initially), preserved };
            }
            kept = kept.into_iter().zip(proofs).filter_map(|(same, proof)| proof.map(|_| same)).collect();
        }
    }
}
