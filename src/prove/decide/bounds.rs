//! Cuts a loop of the goal into pieces, one of which has the bound of another loop there.

use num_traits::Signed;

use super::Progress;
use crate::prove::arithmetic::Polynomial;
use crate::prove::logic::*;
use crate::prove::scope::Scope;
use crate::prove::simplify::rebound;

const MAX_CUTS: usize = 3;

impl Scope {
    pub(super) fn align_bounds(self, goal: Term) -> Option<Progress> {
        (self.marks("cut", &[]) < MAX_CUTS).then_some(())?;
        let is_loop =
            |part: Term| matches!(part.op(), Op::Loop | Op::Big(Monoid::Sum | Monoid::Product | Monoid::Joined));
        let loops = goal.find_exposed(|part| is_loop(part) || part.op() == Op::Tabulate);
        let pairs = loops
            .iter()
            .filter(|long| is_loop(**long))
            .flat_map(|long| loops.iter().map(|short| (*long, short.arg(0))));
        let mut pairs: Vec<(Term, Term)> = pairs.filter(|(long, m)| long.arg(0) != *m).collect();
        pairs.dedup();
        let inner = self.mark("cut", &[]);
        let proof = pairs
            .into_iter()
            .take(6)
            .find_map(|(long, m)| inner.cut_to(long, m, goal).or_else(|| inner.by_rows(long, m, goal)))?;
        Some(Progress::Finished(Some(proof)))
    }

    fn with_rewrite(self, equation: Option<Thm>, goal: Term) -> Option<Thm> {
        let change = equation?.inside(goal);
        Some(change.then(self.attempt(change.rhs())?))
    }

    fn cut_to(self, long: Term, m: Term, goal: Term) -> Option<Thm> {
        let n = long.arg(0);
        let surplus = Polynomial::of(sub(n, m))?.as_constant();
        let is_shorter = match &surplus {
            Some(surplus) => surplus.is_positive(),
            None => self.decide(or(lt(m, int(0)), le(m, n))).is_some(),
        };
        is_shorter.then_some(())?;
        self.by_cases(le(int(0), m), |case| {
            let Some(starts) = case.decide(le(int(0), m)) else { return case.attempt(goal) };
            let Op::Big(monoid) = long.op() else {
                let first = case.with_rewrite(case.without_first(long), goal);
                return first.or_else(|| case.with_rewrite(case.without_last(long, sub(n, int(1))), goal));
            };
            let (f, fits) = (long.arg(1), case.decide(le(m, n))?);
            let cut = |k: Term, starts: Thm, fits: Thm| {
                let pieces = monoid.combine(big(monoid, k, f), big(monoid, sub(n, k), indexed(|i| f.at(add(k, i)))));
                Some(lemma!(big_cut(Arg::Monoid(monoid, long.ty()), n, k, f, starts, fits): long => pieces))
            };
            let rest = sub(n, m);
            case.with_rewrite(cut(rest, case.decide(le(int(0), rest))?, case.decide(le(rest, n))?), goal)
                .or_else(|| case.with_rewrite(cut(m, starts, fits), goal))
        })
    }

    /// Goes through `rows * width` indices row by row.
    fn by_rows(self, long: Term, rows: Term, goal: Term) -> Option<Thm> {
        let Op::Big(monoid) = long.op() else { return None };
        let (width, rest) = Polynomial::of(long.arg(0))?.divided_by(&*Polynomial::of(rows)?)?;
        (rest.0.is_empty() && width.as_constant().is_none_or(|width| width.is_positive())).then_some(())?;
        let (f, width) = (long.arg(1), width.to_term(Ty::INT));
        self.by_cases(and(le(int(0), rows), le(int(0), width)), |case| {
            let (Some(has_rows), Some(has_width)) = (case.decide(le(int(0), rows)), case.decide(le(int(0), width)))
            else {
                return case.attempt(goal);
            };
            let bound = rebound(case, long, mul(rows, width))?;
            let blocks = big(monoid, rows, indexed(|i| big(monoid, width, indexed(|j| f.at(add(mul(i, width), j))))));
            let m = Arg::Monoid(monoid, long.ty());
            case.with_rewrite(
                Some(bound.then(lemma!(big_blocks(m, rows, width, f, has_rows, has_width): bound.rhs() => blocks))),
                goal,
            )
        })
    }
}
