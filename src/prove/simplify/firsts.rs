//! Loops that turn on their first round, or on the first or last round that hits.

use super::logic::same_branches;
use super::loops::Round;
use crate::prove::logic::*;
use crate::prove::scope::{Sampler, Scope};

/// The tests in a round which say that no round before it has hit.
pub fn looks_back(body: Term, i: Term) -> Vec<Term> {
    body.find(|test| asked_of_earlier_rounds(test, i).is_some())
}

/// The `p` of a test that says "`p` holds of every round before `i`".
fn asked_of_earlier_rounds(test: Term, i: Term) -> Option<Term> {
    let [bound, p] = test.of(Op::Big(Monoid::Every))?;
    (bound == i && !p.contains(i)).then_some(p)
}

impl Scope {
    /// Splits off the first round of a `loop` or `big` whose body asks whether it is the first.
    pub(super) fn without_odd_first(self, term: Term, body: Term, i: Term) -> Option<Thm> {
        [eq(i, int(0)), le(i, int(0))].iter().any(|is_first| body.contains(*is_first)).then_some(())?;
        let has_one = lt(int(0), term.arg(0));
        if let Some(peeled) = self.without_first(term) {
            return Some(peeled);
        }
        let (yes, no) = (self.assume(has_one), self.assume(not(has_one)));
        let cases = [(yes, yes.without_first(term)?), (no, no.bound_rule(term)?)];
        let split = same_branches(has_one, term).sym();
        Some(split.then(self.rewrite_branches(split.rhs(), |_, position| Some(cases[position - 1]))?))
    }

    /// A flag that remembers a hit stops its loop one round after that hit.
    pub(super) fn first_rule(self, term: Term) -> Option<Thm> {
        let i = Term::variable("i", Ty::INT, 0);
        let (n, body) = (term.arg(0), term.arg(1).at(i));
        if body == boolean(false) {
            return Some(lemma!(first_none(n): term => n));
        }
        let [no_hit] = body.of(Op::Not)?;
        let misses = asked_of_earlier_rounds(no_hit, i)?;
        let first = first_index(n, indexed(|j| not(misses.at(j))));
        Some(lemma!(first_after(n, misses): term => min(n, add(first, int(1)))))
    }

    /// The last item of a concatenation is what a loop that remembers each ends with.
    pub(super) fn last_item(self, term: Term) -> Option<Thm> {
        let last = |xs: Term| get(xs, sub(len(xs), int(1)));
        let (xs, d) = (term.arg(0), default(term.ty()));
        let [n, pieces] = xs.of(Op::Big(Monoid::Joined)).filter(|_| !term.arg(1).is_place())?;
        let index = Some(self.simplify(last(xs).arg(1))).filter(|index| index.rhs() == term.arg(1))?;
        let step = lambda2(d.ty(), Ty::INT, |s, i| ite(lt(int(0), len(pieces.at(i))), last(pieces.at(i)), s));
        Some(
            Thm::congruence(term, [(1, index.sym())])
                .then(lemma!(get_last(d, n, pieces): last(xs) => looped(n, step, d))),
        )
    }

    pub(super) fn extremum_rule(self, term: Term) -> Option<Thm> {
        let (Op::Absorb(absorber @ (Absorber::Min | Absorber::Max)), &[start, xs]) = (term.op(), &term.args()[..])
        else {
            return None;
        };
        let i = Term::variable("i", Ty::INT, 0);
        if let Some([n, pieces]) = xs.of(Op::Big(Monoid::Joined))
            && let Some([test, hit, miss]) = pieces.at(i).of(Op::Ite)
            && (absorber, start, hit, miss) == (Absorber::Min, n, single(i), nil(Ty::INT))
        {
            return Some(Thm::computed(term, first_index(n, test.over(i))));
        }
        // An extremum that starts from the first item gains nothing from that item.
        let is_first = |xs: Term| !matches!(start.op(), Op::Number(_)) && self.simplify(get(xs, int(0))).rhs() == start;
        (xs.op() != Op::Big(Monoid::Joined) && is_first(xs)).then_some(())?;
        let cells = if xs.op() == Op::Tabulate { Thm::refl(xs) } else { xs.by_cells() };
        let joined = cells.then(cells.rhs().as_joined());
        let rest = self.simplify_result(joined.then(self.without_first(joined.rhs())?));
        Some(Thm::congruence(term, [(1, rest)]))
    }
}

impl Round {
    /// A start that some round is sure to replace may as well be the default.
    pub(super) fn without_start(self) -> Option<Thm> {
        let Round { outer, term, n, f, start, s, i, body, .. } = self;
        let (hit, value) = self.as_write().filter(|_| start != default(s.ty()))?;
        let is_replaced = outer.decide(not(big(Monoid::Every, n, not(hit).over(i))))?;
        let (each, other) = (self.each(body, ite(hit, value, s))?, default(s.ty()));
        let result = looped(n, f, other);
        Some(lemma!(loop_forgets(n, f, start, other, hit.over(i), value.over(i), each, is_replaced): term => result))
    }

    /// Splits off a first round that does nothing.
    pub(super) fn without_idle_first(self) -> Option<Thm> {
        let Round { outer, term, f, start, .. } = self;
        let peeled = outer.without_first(term)?;
        let is_idle = outer.is_plausible(eq(f.at2(start, int(0)), start));
        (is_idle && outer.simplify(peeled.rhs().arg(2)).rhs() == start).then_some(peeled)
    }

    /// A loop that takes its first hit as it comes may as well start from that hit.
    pub(super) fn flagged(self) -> Option<Thm> {
        let Round { inner, term, n, f, start, s, i, body, .. } = self;
        let is_early = *looks_back(body, i).first().filter(|is_early| !is_early.contains(s))?;
        let (miss, case) = (is_early.arg(1).at(i), |holds| body.replace(is_early, boolean(holds)));
        let seed = inner.assume(not(miss)).simplify(case(true).replace(s, start)).rhs();
        let later = inner.simplify(case(false)).rhs();
        let idles = eq(later.replace(s, ite(miss, s, seed)), ite(miss, s, seed));
        (!seed.contains(s) && !later.contains(is_early) && inner.is_likely(idles)).then_some(())?;
        let each = self.each(ite(is_early, f.at2(start, i), body), ite(is_early, ite(miss, start, seed), later))?;
        let idles = self.each(idles.arg(0), idles.arg(1))?;
        let (misses, seed, later) = (is_early.arg(1), seed.over(i), later.over_all(&[s, i]));
        let first = first_index(n, indexed(|i| not(misses.at(i))));
        let result = ite(big(Monoid::Every, n, misses), start, looped(n, later, seed.at(first)));
        Some(lemma!(loop_flagged(n, f, start, misses, later, seed, each, idles): term => result))
    }

    /// A state that is empty up to the first hit is a plain accumulator, with a start that this hit gives.
    pub(super) fn seeded(self) -> Option<Thm> {
        let Round { outer, term, n, f, start, s, .. } = self;
        let ty = s.ty().parts().1;
        (start == missing(ty)).then_some(())?;
        let (round, i) = outer.index("i", n);
        let (filled, v) = round.bind("value", ty, Sampler::Any);
        let hit = round.simplify(is_inr(f.at2(start, i))).rhs();
        let step = filled.simplify(from_inr(f.at2(found(v), i))).rhs().over_all(&[v, i]);
        let stays_filled = outer.close(filled, filled.attempt_equal(f.at2(found(v), i), found(step.at2(v, i)))?);
        let (missed, w) = round.assume(not(hit)).bind("value", ty, Sampler::Any);
        let idles = outer.close(missed, missed.attempt_equal(step.at2(w, i), w)?);

        // Each part of the start is the hit's own value, as for a minimum, or else a neutral one, as for a count.
        let at_hit = round.assume(hit);
        let first = at_hit.simplify(from_inr(f.at2(start, i))).rhs();
        let mut parts = first.leaves();
        for (position, wanted) in first.leaves().into_iter().enumerate() {
            let neutral =
                [default(wanted.ty())].into_iter().chain(wanted.ty().is_number().then(|| literal(1, wanted.ty())));
            parts[position] = [wanted].into_iter().chain(neutral).find(|part| {
                let mut tried = parts.clone();
                tried[position] = *part;
                at_hit.is_likely(eq(
                    step.at2(Term::from_leaves(ty, &mut tried.into_iter()), i).leaves()[position],
                    wanted,
                ))
            })?;
        }
        let seed = Term::from_leaves(ty, &mut parts.into_iter());
        let fills =
            outer.close(round, round.attempt_equal(f.at2(start, i), ite(hit, found(step.at2(seed, i)), start))?);
        let (hit, seed) = (hit.over(i), seed.over(i));
        let result = ite(every(n, |i| not(hit.at(i))), start, found(looped(n, step, seed.at(first_index(n, hit)))));
        Some(lemma!(loop_seeded(n, f, hit, step, seed, fills, stays_filled, idles): term => result))
    }
}
