//! Rules for `tabulate`, and for sums, products, conjunctions and concatenations over an index.
//!
//! A sum ends as a combination of sums of monomials, in which an `if` has become a factor of 0 or 1.

use num_traits::One;

use super::guards::{compared_with, key_at};
use crate::prove::arithmetic::{Polynomial, ring};
use crate::prove::logic::*;
use crate::prove::scope::{Scope, seems_valid};

/// Big operators over at most this many indices are written out.
const MAX_UNROLLED: i64 = 4;

/// Changes the bound of a `loop`, `big` or `tabulate` to one with the same indices below it.
pub fn rebound(scope: Scope, term: Term, bound: Term) -> Option<Thm> {
    let (n, f, result) = (term.arg(0), term.arg(1), term.with_arg(0, bound));
    if n == bound {
        return Some(Thm::refl(term));
    }
    if term.op() == Op::First {
        return Some(Thm::congruence(term, [(0, scope.attempt_equal(n, bound)?)]));
    }
    let same = scope.attempt(eq(max(int(0), n), max(int(0), bound)))?;
    Some(match term.op() {
        Op::Loop => lemma!(loop_bound(n, bound, f, term.arg(2), same): term => result),
        Op::Big(monoid) => lemma!(big_bound(Arg::Monoid(monoid, term.ty()), n, bound, f, same): term => result),
        _ => lemma!(tabulate_bound(n, bound, f, same): term => result),
    })
}

impl Term {
    /// A `tabulate` as a concatenation of single items.
    pub fn as_joined(self) -> Thm {
        match self.of(Op::Tabulate) {
            Some([n, f]) => lemma!(tabulate_joined(n, f): self => big(Monoid::Joined, n, indexed(|i| single(f.at(i))))),
            None => Thm::refl(self),
        }
    }

    fn as_loop(self) -> Thm {
        let joined = self.as_joined();
        let (term, ty) = (joined.rhs(), self.ty());
        let Op::Big(monoid) = term.op() else { return joined };
        let (n, f) = (term.arg(0), term.arg(1));
        let result = looped(n, lambda2(ty, Ty::INT, |s, i| monoid.combine(s, f.at(i))), monoid.neutral(ty));
        joined.then(lemma!(big_loop(Arg::Monoid(monoid, ty), n, f): term => result))
    }
}

impl Scope {
    /// Applies before the body is normalised.
    pub(super) fn bound_rule(self, term: Term) -> Option<Thm> {
        let n = Some(term.arg(0)).filter(|_| term.op() != Op::First)?;
        if n == int(0) {
            return Some(Thm::computed(
                term,
                match term.op() {
                    Op::Loop => term.arg(2),
                    Op::Big(monoid) => monoid.neutral(term.ty()),
                    _ => default(term.ty()),
                },
            ));
        }
        if let Some([zero, bound]) = n.of(Op::Max)
            && zero == int(0)
        {
            return rebound(self, term, bound);
        }
        self.decide(le(n, int(0))).and_then(|_| rebound(self, term, int(0)))
    }

    pub(super) fn big_rule(self, term: Term) -> Option<Thm> {
        let (n, f, ty) = (term.arg(0), term.arg(1), term.ty());
        let i = self.enter(term).1[0];
        let body = f.at(i);
        let guarded = || self.by_guards(term, || term.as_loop());
        let Op::Big(monoid) = term.op() else { return self.same_cells(term, body, i).or_else(guarded) };
        let m = Arg::Monoid(monoid, ty);
        if body == monoid.neutral(ty) {
            return Some(lemma!(big_neutral(m, n): term => body));
        }
        if let Some(item) = body.as_single() {
            return Some(tabulate(n, item.over(i)).as_joined().sym());
        }
        if (1..=MAX_UNROLLED).any(|count| n == int(count)) {
            return self.without_first(term);
        }
        guarded().or_else(|| self.without_odd_first(term, body, i)).or_else(|| match monoid {
            Monoid::Every => universal(term, body, i).or_else(|| self.sort_body(term)),
            Monoid::Sum => self.sum(term, body, i),
            _ => None,
        })
    }

    fn same_cells(self, term: Term, body: Term, i: Term) -> Option<Thm> {
        let [xs, _] = body.of(Op::Get).filter(|[xs, at]| *at == i && !xs.contains(i))?;
        Some(rebound(self, term, len(xs))?.then(xs.by_cells().sym()))
    }

    /// Splits off the first round of a `loop` or `big` that has one.
    pub fn without_first(self, term: Term) -> Option<Thm> {
        let (n, f) = (term.arg(0), term.arg(1));
        let (has_one, fewer) = (self.decide(lt(int(0), n))?, sub(n, int(1)));
        Some(match term.op() {
            Op::Big(monoid) => {
                let rest = big(monoid, fewer, indexed(|i| f.at(add(i, int(1)))));
                let result = monoid.combine(f.at(int(0)), rest);
                lemma!(big_first(Arg::Monoid(monoid, term.ty()), n, f, has_one): term => result)
            }
            _ => {
                let (start, later) = (term.arg(2), lambda2(term.ty(), Ty::INT, |s, i| f.at2(s, add(i, int(1)))));
                lemma!(loop_first(n, f, start, has_one): term => looped(fewer, later, f.at2(start, int(0))))
            }
        })
    }

    /// Splits off the last round of a `loop`, `big` or `tabulate` with the bound `count + 1`.
    pub fn without_last(self, term: Term, count: Term) -> Option<Thm> {
        let bound = rebound(self, term, add(count, int(1)))?;
        let joined = bound.then(bound.rhs().as_joined());
        let (term, enough) = (joined.rhs(), self.decide(le(int(0), count))?);
        let (f, earlier) = (term.arg(1), term.with_arg(0, count));
        Some(joined.then(match term.op() {
            Op::Big(monoid) => {
                let result = monoid.combine(earlier, f.at(count));
                lemma!(big_last(Arg::Monoid(monoid, term.ty()), count, f, enough): term => result)
            }
            _ => lemma!(loop_last(count, f, term.arg(2), enough): term => f.at2(earlier, count)),
        }))
    }

    fn sum(self, term: Term, body: Term, i: Term) -> Option<Thm> {
        let (n, ty) = (term.arg(0), term.ty());
        let numeric = Arg::Numeric(ty);
        let total = |body: Term| big(Monoid::Sum, n, body.over(i));
        match (body.op(), &body.args()[..]) {
            _ if !body.contains(i) => {
                return Some(lemma!(sum_const(numeric, n, body): term => mul(of_int(max(int(0), n), ty), body)));
            }
            (Op::Add, &[a, b]) => {
                return Some(lemma!(sum_plus(numeric, n, a.over(i), b.over(i)): term => add(total(a), total(b))));
            }
            (Op::Sub, &[a, b]) => {
                return Some(lemma!(sum_minus(numeric, n, a.over(i), b.over(i)): term => sub(total(a), total(b))));
            }
            _ => {}
        }
        let polynomial = Polynomial::of(body)?;
        let [(factors, coefficient)] = polynomial.0.iter().collect::<Vec<_>>()[..] else { return None };
        let (varying, constant): (Vec<Term>, Vec<Term>) = factors.iter().partition(|factor| factor.contains(i));
        let product = |factors: &[Term], ty| Polynomial::monomial(factors.to_vec(), One::one()).to_term(ty);
        let reshape = |to: Term| self.rewrite_body(term, |_, body, _| Some(ring(body, to)));
        if !constant.is_empty() || !coefficient.is_one() {
            let (scale, rest) =
                (Polynomial::monomial(constant, coefficient.clone()).to_term(ty), product(&varying, ty));
            let factored = reshape(mul(scale, rest))?;
            return Some(
                factored.then(
                    lemma!(sum_scale(numeric, n, scale, rest.over(i)): factored.rhs() => mul(scale, total(rest))),
                ),
            );
        }
        if ty == Ty::RAT && varying.iter().all(|factor| factor.ty() == Ty::INT) {
            let whole = product(&varying, Ty::INT);
            let converted = reshape(to_rat(whole))?;
            return Some(converted.then(lemma!(sum_to_rat(n, whole.over(i)): converted.rhs() => to_rat(total(whole)))));
        }
        if let Some(&choice) = varying.iter().find(|factor| factor.op() == Op::Ite) {
            let (c, a, b, ty) = (choice.arg(0), choice.arg(1), choice.arg(2), choice.ty());
            let taken = of_int(indicator(c), ty);
            let weighted = add(mul(taken, a), mul(sub(literal(1, ty), taken), b));
            let weights = lemma!(ite_indicator(Arg::Numeric(ty), c, a, b): choice => weighted);
            return self.rewrite_body(term, |_, body, _| Some(weights.inside(body)));
        }
        if let Some(&[twice, _]) = varying.windows(2).find(|two| two[0] == two[1] && two[0].op() == Op::Indicator) {
            let mut once = varying.clone();
            once.dedup_by(|a, b| *a == twice && a == b);
            return self.rewrite_body(term, |inner, body, _| inner.equal(body, product(&once, ty)));
        }
        let is_guarded = varying.len() > 1 && varying.iter().any(|factor| factor.op() == Op::Indicator);
        if is_guarded
            && let Some(nothing) = self.rewrite_body(term, |inner, body, _| {
                let zero = literal(0, ty);
                let may_vanish = inner.is_likely(eq(body, zero)) && seems_valid(eq(body, zero));
                may_vanish.then(|| budget::guess(budget::GLANCE / 10, || inner.attempt_equal(body, zero)))?
            })
        {
            return Some(nothing);
        }
        let selector = key_at(n, i).map_or(i, |key| key.leaves()[0]);
        varying.iter().find(|factor| selects(**factor, selector, i)).and_then(|inner| swap_with(self, term, *inner))
    }
}

/// Whether each term of the sum `inner` is 0 but for one value of `selector`, so that summing over that first is free.
fn selects(inner: Term, selector: Term, i: Term) -> bool {
    let Some([bound, f]) = inner.of(Op::Big(Monoid::Sum)) else { return false };
    let factors = Polynomial::of(f.at(Term::variable("", Ty::INT, 0))).map(|body| body.atoms()).unwrap_or_default();
    let picks = |factor: Term| {
        factor
            .of(Op::Indicator)
            .is_some_and(|[test]| test.op() == Op::Eq && !compared_with(test, selector, &[i]).is_empty())
    };
    !bound.contains(i) && factors.into_iter().any(|factor| picks(factor) || selects(factor, selector, i))
}

/// Exchanges a normal sum with a sum among the factors of its body.
pub fn swap_sums(scope: Scope, term: Term) -> Vec<Thm> {
    let i = scope.enter(term).1[0];
    let factors = Polynomial::of(term.arg(1).at(i)).map(|body| body.atoms()).unwrap_or_default();
    let inner = factors.into_iter().filter(|factor| factor.op() == Op::Big(Monoid::Sum) && !factor.arg(0).contains(i));
    inner.filter_map(|inner| swap_with(scope, term, inner)).collect()
}

fn swap_with(scope: Scope, term: Term, inner: Term) -> Option<Thm> {
    let (n, m, ty) = (term.arg(0), inner.arg(0), term.ty());
    let nested = scope.rewrite_body(term, |scope, body, _| {
        let [(factors, _)] = Polynomial::of(body)?.0.clone().into_iter().collect::<Vec<_>>().try_into().ok()?;
        let mut others = factors;
        others.remove(others.iter().position(|factor| *factor == inner)?);
        let scale = Polynomial::monomial(others, One::one()).to_term(ty);
        scope.equal(body, big(Monoid::Sum, m, indexed(|j| mul(scale, of_int(inner.arg(1).at(j), ty)))))
    })?;
    let outer = nested.rhs().arg(1);
    let g = lambda2(Ty::INT, Ty::INT, |i, j| outer.at(i).arg(1).at(j));
    let swapped = big(Monoid::Sum, m, indexed(|j| big(Monoid::Sum, n, indexed(|i| g.at2(i, j)))));
    Some(nested.then(lemma!(sum_swap(Arg::Numeric(ty), n, m, g): nested.rhs() => swapped)))
}

fn universal(term: Term, body: Term, i: Term) -> Option<Thm> {
    let n = term.arg(0);
    if !body.contains(i) {
        return Some(lemma!(every_const(n, body): term => or(le(n, int(0)), body)));
    }
    if let Some([a, b]) = body.of(Op::And) {
        let (p, q) = (a.over(i), b.over(i));
        return Some(lemma!(every_and(n, p, q): term => and(term.with_arg(1, p), term.with_arg(1, q))));
    }
    // What holds of every distinct key holds of every key.
    let key = key_at(n, i)?;
    let (keys, p) = (key.arg(0), Some(body.over(key)).filter(|p| !p.contains(i))?);
    let listed = big_in(Monoid::Every, p, keys);
    let by_index =
        lemma!(big_in_index(default(key.ty()), Arg::Monoid(Monoid::Every, Ty::BOOL), p, keys): listed => term);
    let tested = lemma!(forallb_every(p, keys): for_all(p, keys) => listed).then(by_index).sym();
    Some(tested.then(lemma!(forallb_distinct(key.ty(), p, keys.arg(0)): tested.rhs() => for_all(p, keys.arg(0)))))
}
