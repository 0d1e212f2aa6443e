//! Rules for arithmetic: polynomials and comparisons get one form, and the facts in scope decide what they can.

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::prove::arithmetic::{Polynomial, comparison_leaf, is_formula, is_polynomial_operator, ring, solve};
use crate::prove::logic::*;
use crate::prove::scope::Scope;

impl Scope {
    pub(super) fn number_rule(self, term: Term) -> Option<Thm> {
        match (term.op(), &term.args()[..]) {
            (op, _) if is_polynomial_operator(op) => Some(ring(term, Polynomial::of(term)?.to_term(term.ty()))),
            (Op::Le | Op::Lt | Op::Eq, &[a, _]) if a.ty().is_number() => match comparison(term) {
                Some(canonical) if canonical != term => Some(comparison_leaf(term, canonical)),
                _ => self.settle(term).or_else(|| compared_choice(term)).or_else(|| self.count_is_zero(term)),
            },
            (Op::Within, &[i, n]) if i.as_number().is_some_and(|i| !i.is_negative()) => {
                Some(comparison_leaf(term, lt(i, n)))
            }
            (Op::Within, _) => self.settle(term),
            (Op::Min | Op::Max, &[a, b]) => self.equals_one_of(term, [b, a]),
            (Op::Abs, &[a]) => self.equals_one_of(term, [a, neg(a)]),
            (Op::Divide, &[a, b]) => Some(Thm::computed(term, mul(a, inverse(b)))),
            (Op::Inverse, &[a]) => self.invert(term, a),
            (Op::Quotient | Op::Remainder, &[a, b]) => self.divide(term, a, b),
            (Op::Indicator, &[c]) => indicate(term, c),
            _ => None,
        }
    }

    pub fn by_arithmetic(self, test: Term, truth: bool) -> Option<Thm> {
        is_formula(test).then(|| solve(&self.facts(), test, truth))?
    }

    fn settle(self, test: Term) -> Option<Thm> {
        if test.op() == Op::Eq && test.arg(0) == test.arg(1) {
            return Some(Thm::refl(test.arg(0)).to_fact());
        }
        self.by_arithmetic(test, true).or_else(|| self.by_arithmetic(test, false))
    }

    fn equals_one_of(self, term: Term, values: [Term; 2]) -> Option<Thm> {
        values.into_iter().find_map(|value| self.by_arithmetic(eq(term, value), true)).map(Thm::to_equation)
    }

    /// Takes factors out of `1 / a`, which is sound also where one of them is 0.
    fn invert(self, term: Term, a: Term) -> Option<Thm> {
        let zero = literal(0, Ty::RAT);
        if let Some(vanishes) = self.decide(eq(a, zero)) {
            return Some(lemma!(inverse_zero(a, vanishes): term => zero));
        }
        if let Some(value) = a.as_number().filter(|value| !value.is_zero()) {
            let reciprocal = Term::number(value.recip(), Ty::RAT);
            let cancels = ring(mul(a, reciprocal), literal(1, Ty::RAT));
            return Some(lemma!(inverse_unique(a, reciprocal, cancels): term => reciprocal));
        }
        if let Some([inner]) = a.of(Op::Inverse) {
            return Some(lemma!(inverse_inverse(inner): term => inner));
        }
        let [x, y] = a.of(Op::Mul).or_else(|| {
            let polynomial = Polynomial::of(a)?;
            let scale = polynomial.leading_coefficient().filter(|scale| !scale.is_one())?;
            Some([Term::number(scale.clone(), Ty::RAT), polynomial.scaled(&scale.recip()).to_term(Ty::RAT)])
        })?;
        let factored = Thm::congruence(term, [(0, ring(a, mul(x, y)))]);
        Some(factored.then(lemma!(inverse_times(x, y): factored.rhs() => mul(inverse(x), inverse(y)))))
    }

    /// Divides where the dividend is a multiple of the divisor and a remainder that is known to be small.
    fn divide(self, term: Term, a: Term, b: Term) -> Option<Thm> {
        let is_quotient = term.op() == Op::Quotient;
        if let (Some(x), Some(y)) = (a.as_number(), b.as_number()) {
            let (x, y) = (x.to_integer(), y.to_integer());
            let (q, r) = if y.is_zero() { (y, x) } else { x.div_mod_floor(&y) };
            return Some(Thm::computed(term, Term::number((if is_quotient { q } else { r }).into(), Ty::INT)));
        }
        let (whole, rest) = Polynomial::of(a)?.divided_by(&*Polynomial::of(b)?)?;
        // An index that wraps around is off by one divisor.
        let shifts = if b.as_number().is_some() { &[0][..] } else { &[0, -1, 1] };
        let (q, r, small) = shifts.iter().find_map(|&shift| {
            let (q, r) = (add(whole.to_term(Ty::INT), int(shift)), sub(rest.to_term(Ty::INT), mul(int(shift), b)));
            let [q, r] = [Polynomial::of(q)?, Polynomial::of(r)?].map(|part| part.to_term(Ty::INT));
            Some((q, r, self.decide(within(r, b))?))
        })?;
        let split = ring(a, add(mul(b, q), r));
        Some(match is_quotient {
            true => lemma!(quotient_unique(a, b, q, r, small, split): term => q),
            false => lemma!(remainder_unique(a, b, q, r, small, split): term => r),
        })
    }
}

/// A choice between two constants, compared with a third, only says which was chosen.
fn compared_choice(term: Term) -> Option<Thm> {
    let [choice] = Polynomial::difference(term)?.atoms()[..] else { return None };
    let [c, a, b] = choice.of(Op::Ite).filter(|[_, a, b]| a.as_number().is_some() && b.as_number().is_some())?;
    let compare = term.context_of(choice);
    Some(lemma!(ite_push(compare, c, a, b): term => ite(c, compare.at(a), compare.at(b))))
}

fn indicate(term: Term, c: Term) -> Option<Thm> {
    Some(match (c.op(), &c.args()[..]) {
        (Op::Bool(value), _) => Thm::computed(term, int(value.into())),
        (Op::Not, &[a]) => lemma!(indicator_not(a): term => sub(int(1), indicator(a))),
        (Op::And, &[a, b]) => lemma!(indicator_and(a, b): term => mul(indicator(a), indicator(b))),
        (Op::Or, &[a, b]) => {
            let (x, y) = (indicator(a), indicator(b));
            lemma!(indicator_or(a, b): term => sub(add(x, y), mul(x, y)))
        }
        _ => return None,
    })
}

/// The one form of a comparison and of its negation: `<=` or `==`, and on integers where it can be.
fn comparison(term: Term) -> Option<Term> {
    let (op, ty) = (term.op(), term.arg(0).ty());
    let difference = Polynomial::difference(term).filter(|_| is_formula(term))?;
    if let Some(value) = difference.as_constant() {
        return Some(boolean(if value.is_zero() { op != Op::Lt } else { value.is_negative() && op != Op::Eq }));
    }
    let compare = |op: Op, polynomial: &Polynomial, ty: Ty| {
        let (left, right) = polynomial.sides(ty);
        make(op, &[left, right])
    };
    let leading = difference.leading_coefficient()?;
    if ty == Ty::RAT && difference.atoms().iter().all(|atom| atom.ty() == Ty::INT) {
        return Some(compare(op, &difference.scaled(&difference.content().recip()), Ty::INT));
    }
    let one = Polynomial::monomial(vec![], BigRational::one());
    Some(match (op, ty) {
        (Op::Eq, Ty::RAT) => compare(op, &difference.scaled(&leading.recip()), ty),
        (Op::Eq, _) => compare(op, &difference.scaled(&(leading.signum() / difference.content())), ty),
        (Op::Le, Ty::RAT) => compare(op, &difference.scaled(&leading.abs().recip()), ty),
        (_, Ty::RAT) => not(compare(Op::Le, &difference.scaled(&-leading.abs().recip()), ty)),
        _ => {
            let at_most = if op == Op::Lt { difference.plus(&one) } else { (*difference).clone() };
            let divisor = at_most.variable_part().content();
            let mut rounded = at_most.variable_part().scaled(&divisor.recip());
            rounded.add_monomial(vec![], (at_most.constant() / divisor).ceil());
            match rounded.constant().is_positive() {
                true => not(compare(Op::Le, &rounded.negated().plus(&one), ty)),
                false => compare(Op::Le, &rounded, ty),
            }
        }
    })
}
