//! `while-to-for`: a `while` loop whose number of rounds is known before it starts.

use num_traits::Signed;

use crate::prove::arithmetic::Polynomial;
use crate::prove::logic::*;
use crate::prove::scope::Scope;

impl Scope {
    /// Rewrites a `while`, or its test, to a fold over a range.
    pub fn count_rounds(self, term: Term) -> Option<Thm> {
        let args = term.args();
        let (extra, &[c, f, start]) = (args[0], args.last_chunk()?);
        // Without extra rounds the loop may be cut short by its fuel.
        (extra != int(0) && extra.summary().size > 1).then_some(())?;
        let step = lambda2(start.ty(), Ty::INT, |s, _| f.at(s)).descended_from(f);
        let goes_on = |i: Term| c.at(looped(i, step, start));
        let counts = |n: Term| and(within(n, extra), and(every(n, goes_on), not(goes_on(n))));
        let bounds = self.round_counts(c, step, start);
        let (n, counted) = bounds.iter().find_map(|&n| Some((n, self.attempt(counts(n))?))).or_else(|| {
            // A loop that may stop early makes as many rounds as lie before the first at which it would.
            let (limit, stops) =
                bounds.iter().find_map(|&n| Some((n, self.attempt(and(within(n, extra), not(goes_on(n))))?)))?;
            let n = first_index(limit, indexed(|i| not(goes_on(i))));
            Some((n, lemma!(counts_to_first_stop(extra, limit, c, f, start, stops): counts(n))))
        })?;
        let (rounds, counted) = (range(int(0), n), counted.side_condition("while-to-for", term));
        let result = fold(step, start, rounds).descended_from(term);
        if term.op() == Op::While {
            return Some(lemma!(while_to_for(Arg::Fuel, extra, n, c, f, start, counted): term => result));
        }
        let test = args[1];
        let each = fold_ok(lambda2(start.ty(), Ty::INT, |s, _| test.at(s)), step, start, rounds).descended_from(term);
        let result = and(each, test.at(result));
        Some(lemma!(while_to_for_ok(Arg::Fuel, extra, n, test, c, f, start, counted): term => result))
    }

    /// The rounds after which a comparison in the condition fails, where its sides approach at a constant speed.
    fn round_counts(self, c: Term, step: Term, start: Term) -> Vec<Term> {
        let (inner, i) =
            self.index("i", Term::number(num_rational::BigRational::from_integer(i64::MAX.into()), Ty::INT));
        let comparisons =
            c.at(looped(i, step, start)).find_exposed(|test| matches!(test.op(), Op::Le | Op::Lt | Op::Eq));
        let count = |test: Term| {
            (test.arg(0).ty() == Ty::INT).then_some(())?;
            let gap = inner.simplify(sub(test.arg(1), test.arg(0))).rhs();
            let (speed, first) = Polynomial::of(gap)?.divided_by(&Polynomial::atom(i))?;
            let is_fixed = |part: &Polynomial| !part.to_term(Ty::INT).contains(i);
            (is_fixed(&speed) && is_fixed(&first)).then_some(())?;
            let is_falling = speed.leading_coefficient()?.is_negative();
            // The distance to go, and whether the loop also runs where it is 0.
            let (distance, inclusive) = match is_falling {
                true => (first, test.op() == Op::Le),
                false => (first.negated(), test.op() == Op::Lt),
            };
            let stride = if is_falling { speed.negated() } else { speed }.to_term(Ty::INT);
            let rounds = quotient(add(distance.to_term(Ty::INT), sub(stride, int(i64::from(!inclusive)))), stride);
            Some(self.simplify(max(int(0), rounds)).rhs())
        };
        comparisons.into_iter().filter_map(count).collect()
    }
}
