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
        let plain = lambda2(start.ty(), Ty::INT, |s, _| f.at(s)).descended_from(f);
        let guarded = lambda2(start.ty(), Ty::INT, |s, _| ite(c.at(s), f.at(s), s)).descended_from(f);
        let stops = |n, step| not(c.at(looped(n, step, start)));
        let bounds = self.round_counts(c, plain, start);
        let exact = bounds.iter().find_map(|&n| {
            let runs = big(Monoid::Every, n, indexed(|i| c.at(looped(i, plain, start))));
            Some((n, plain, self.attempt(and(within(n, extra), and(runs, stops(n, plain))))?))
        });
        let (n, step, counts) = exact.or_else(|| {
            bounds.iter().find_map(|&n| {
                let ends = self.ends_within(n, c, guarded, start, plain)?;
                Some((n, guarded, self.attempt(within(n, extra))?.and(ends)))
            })
        })?;
        let (rounds, counts) = (range(int(0), n), counts.side_condition("while-to-for", term));
        let result = fold(step, start, rounds).descended_from(term);
        let is_exact = step == plain;
        if term.op() == Op::While {
            let name = if is_exact { "while_to_for" } else { "while_bounded" };
            return Some(Thm::by(
                name,
                vec![Arg::Fuel, extra.into(), n.into(), c.into(), f.into(), start.into(), counts.into()],
                term,
                result,
            ));
        }
        let test = args[1];
        let each = fold_ok(lambda2(start.ty(), Ty::INT, |s, _| test.at(s)), step, start, rounds).descended_from(term);
        let arguments = [extra, n, test, c, f, start].map(Arg::from);
        let name = if is_exact { "while_to_for_ok" } else { "while_bounded_ok" };
        Some(Thm::by(name, [&[Arg::Fuel], &arguments[..], &[counts.into()]].concat(), term, and(each, test.at(result))))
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
            let (speed, first) = Polynomial::of(gap)?.linear_in(i)?;
            // The distance to go, and whether the loop also runs where it is 0.
            let (distance, inclusive) = match speed.is_negative() {
                true => (first, test.op() == Op::Le),
                false => (first.negated(), test.op() == Op::Lt),
            };
            let stride = Term::number(speed.abs(), Ty::INT);
            let rounds = quotient(add(distance.to_term(Ty::INT), sub(stride, int(i64::from(!inclusive)))), stride);
            Some(self.simplify(max(int(0), rounds)).rhs())
        };
        comparisons.into_iter().filter_map(count).collect()
    }

    /// Proves that a loop that may stop early has stopped after `n` rounds: while it runs, its counters are on time.
    fn ends_within(self, n: Term, c: Term, guarded: Term, start: Term, plain: Term) -> Option<Thm> {
        let (inner, i) = self.index("i", n);
        let counters = |i: Term| looped(i, plain, start).leaves().into_iter().filter(|part| part.ty() == Ty::INT);
        let is_counter =
            |part: &Term| Polynomial::of(inner.simplify(*part).rhs()).is_some_and(|value| value.linear_in(i).is_some());
        let state = Term::variable("state", start.ty(), 0);
        let on_time = state
            .leaves()
            .into_iter()
            .filter(|part| part.ty() == Ty::INT)
            .zip(counters(i))
            .filter(|(_, value)| is_counter(value));
        let on_time: Vec<_> = on_time.map(|(part, value)| eq(part, inner.simplify(value).rhs())).collect();
        let invariant = or(not(c.at(state)), conjunction(&on_time)).over_all(&[i, state]);
        let holds = self.loop_invariant(looped(n, guarded, start), invariant)?;
        // The result stays a variable, since its normal form would only hide the invariant.
        let (last, s) = self.state(guarded, start);
        let known = last.assume(invariant.at2(max(int(0), n), s));
        let stopped = self.close(known, known.prove(not(c.at(s)))?);
        let result = looped(n, guarded, start);
        Some(Thm::new(not(c.at(result)), boolean(true), Proof::Instance(vec![stopped, result.into(), holds.into()])))
    }

    /// Proves a predicate on the index and the state of a loop's result, by induction.
    pub fn loop_invariant(self, term: Term, invariant: Term) -> Option<Thm> {
        let round = self.round(term)?;
        let (n, f, start) = (round.n, round.f, round.start);
        let initially = self.attempt(invariant.at2(int(0), start))?;
        let inner = round.inner.assume(invariant.at2(round.i, round.s));
        let preserved = self.close(inner, inner.attempt(invariant.at2(add(round.i, int(1)), round.body))?);
        Some(lemma!(loop_invariant(invariant, n, f, start, initially, preserved): invariant.at2(max(int(0), n), term)))
    }
}
