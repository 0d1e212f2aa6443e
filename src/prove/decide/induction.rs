//! Proves a goal about loops with one bound by showing it after every round.

use super::Progress;
use crate::prove::logic::*;
use crate::prove::scope::Scope;

const MAX_NESTED_INDUCTIONS: usize = 3;

fn is_loop(part: Term) -> bool {
    matches!(part.op(), Op::Loop | Op::Big(_) | Op::Tabulate)
}

impl Scope {
    /// Proves a goal in which loops have made `i + 1` rounds, with their last round split off.
    pub fn attempt_after_round(self, goal: Term, i: Term) -> Option<Thm> {
        let mut unfolded = Thm::refl(goal);
        for part in goal.find_exposed(|part| is_loop(part) && part.arg(0) == add(i, int(1))) {
            unfolded = unfolded.then_inside(self.without_last(part, i)?);
        }
        Some(unfolded.then(self.attempt(unfolded.rhs())?))
    }

    pub(super) fn by_induction(self, goal: Term) -> Option<Progress> {
        (self.marks("induction", &[]) < MAX_NESTED_INDUCTIONS).then_some(())?;
        let loops = goal.find_exposed(is_loop);
        let mut bounds: Vec<Term> = loops.iter().map(|part| part.arg(0)).collect();
        bounds.sort();
        bounds.dedup();
        bounds.into_iter().filter(|n| self.marks("induction on", &[*n]) == 0).find_map(|n| {
            let own: Vec<Term> = loops.iter().copied().filter(|part| part.arg(0) == n).collect();
            let inner = self.mark("induction", &[]).mark("induction on", &[n]);
            // The bound itself may stand for the number of rounds so far, or be a constant such as a divisor.
            let up_to = |i: Term, counts: bool| {
                goal.transform(&mut |part, _| match part {
                    _ if own.contains(&part) => Some(part.with_arg(0, i)),
                    _ if counts && (part == n || part == max(int(0), n)) => Some(i),
                    _ => part.is_lambda().then_some(part),
                })
            };
            let mut statements = vec![indexed(|i| up_to(i, true)), indexed(|i| up_to(i, false))];
            statements.dedup();
            let holds = statements.into_iter().find_map(|statement| inner.induct(statement, n))?;
            let proof = inner.learn(holds).attempt(goal)?;
            Some(Progress::Finished(Some(proof)))
        })
    }

    fn induct(self, statement: Term, n: Term) -> Option<Thm> {
        let (inner, i) = self.index("i", n);
        let next = add(i, int(1));
        inner.is_plausible(statement.at(next)).then_some(())?;
        let initially = self.attempt(statement.at(int(0)))?;
        let inner = inner.assume(statement.at(i));
        let step = self.close(inner, inner.attempt_after_round(statement.at(next), i)?);
        Some(lemma!(by_induction(statement, n, initially, step): statement.at(max(int(0), n))))
    }
}
