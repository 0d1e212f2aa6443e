//! Rules for Booleans, `if`, pairs, sums and equality tests.

use super::into_branches;
use crate::prove::logic::*;
use crate::prove::scope::Scope;

/// The rules that need no look at the branches.
pub fn by_condition(term: Term) -> Option<Thm> {
    Some(match (term.op(), term.arg(0).op(), &term.args()[..]) {
        (Op::Ite, Op::Bool(taken), &[_, a, b]) => Thm::computed(term, if taken { a } else { b }),
        (Op::Ite, Op::Not, &[c, a, b]) => lemma!(ite_not(c.arg(0), a, b): term => ite(c.arg(0), b, a)),
        (Op::And, Op::Bool(false), &[c, _]) | (Op::Or, Op::Bool(true), &[c, _]) => Thm::computed(term, c),
        (Op::Or, Op::Bool(false), &[_, b]) => Thm::computed(term, b),
        (Op::And, Op::And, &[c, rest]) => {
            let (a, b) = (c.arg(0), c.arg(1));
            lemma!(andb_assoc(a, b, rest): and(a, and(b, rest)) => term).sym()
        }
        _ => return None,
    })
}

pub fn rule(term: Term) -> Option<Thm> {
    let (yes, no) = (boolean(true), boolean(false));
    Some(match (term.op(), &term.args()[..]) {
        (Op::Not, &[c]) => match (c.op(), &c.args()[..]) {
            (Op::Bool(value), _) => Thm::computed(term, boolean(!value)),
            (Op::Not, &[a]) => lemma!(negb_involutive(a): term => a),
            (Op::And, &[a, b]) => lemma!(negb_andb(a, b): term => or(not(a), not(b))),
            (Op::Or, &[a, b]) => lemma!(negb_orb(a, b): term => and(not(a), not(b))),
            _ => into_branches(term, 0)?,
        },
        (Op::And, &[a, b]) if b == yes => lemma!(andb_true_r(a): term => a),
        (Op::And, &[a, b]) if b == no => lemma!(andb_false_r(a): term => no),
        (Op::Or, &[a, b]) if b == yes => lemma!(orb_true_r(a): term => yes),
        (Op::Or, &[a, b]) if b == no => lemma!(orb_false_r(a): term => a),
        (Op::Ite, &[c, a, b]) => {
            choice(term, c, a, b).or_else(|| Some(Thm::congruence(term, [(0, sort_tests(c)?)])))?
        }
        (Op::Pair, &[a, b]) => {
            let [whole] = a.of(Op::Fst).filter(|whole| b.of(Op::Snd) == Some(*whole))?;
            lemma!(pair_eta(whole): term => whole)
        }
        (Op::IsInr, &[x]) if matches!(x.op(), Op::Inl | Op::Inr) => Thm::computed(term, boolean(x.op() == Op::Inr)),
        (op @ (Op::FromInl | Op::FromInr), &[x]) if matches!(x.op(), Op::Inl | Op::Inr) => {
            let is_there = (op == Op::FromInr) == (x.op() == Op::Inr);
            Thm::computed(term, if is_there { x.arg(0) } else { default(term.ty()) })
        }
        (Op::Fst | Op::Snd | Op::IsInr | Op::FromInl | Op::FromInr, _) => into_branches(term, 0)?,
        (Op::Eq, &[a, b]) if !a.ty().is_number() => equality(term, a, b)?,
        _ => return None,
    })
}

/// Brings the tests of a conjunction or disjunction one exchange closer to their order.
pub fn sort_tests(term: Term) -> Option<Thm> {
    let op = Some(term.op()).filter(|op| matches!(op, Op::And | Op::Or))?;
    let (a, rest, is_and) = (term.arg(0), term.arg(1), op == Op::And);
    let (b, others) = rest.of(op).map_or((rest, None), |[b, others]| (b, Some(others)));
    let atom = |test: Term| test.of(Op::Not).map_or(test, |[atom]| atom);
    let exchange =
        |name, args: &[Term], result| Some(Thm::by(name, args.iter().map(|arg| (*arg).into()).collect(), term, result));
    match (a.of(op), others) {
        (Some([x, y]), _) if !is_and => exchange("or_regroup", &[x, y, rest], or(x, or(y, rest))),
        _ if atom(a) <= atom(b) => Some(Thm::congruence(term, [(1, sort_tests(rest)?)])),
        (_, None) => exchange(if is_and { "andb_comm" } else { "orb_comm" }, &[a, b], make(op, &[b, a])),
        (_, Some(c)) => {
            exchange(if is_and { "and_swap" } else { "or_swap" }, &[a, b, c], make(op, &[b, make(op, &[a, c])]))
        }
    }
}

pub fn same_branches(c: Term, a: Term) -> Thm {
    lemma!(ite_same(c, a): ite(c, a, a) => a)
}

fn choice(term: Term, c: Term, a: Term, b: Term) -> Option<Thm> {
    Some(match (a.op(), b.op()) {
        _ if a == b => same_branches(c, a),
        (Op::Bool(true), _) => lemma!(ite_then_true(c, b): term => or(c, b)),
        (Op::Bool(false), _) => lemma!(ite_then_false(c, b): term => and(not(c), b)),
        (_, Op::Bool(true)) => lemma!(ite_else_true(c, a): term => or(not(c), a)),
        (_, Op::Bool(false)) => lemma!(ite_else_false(c, a): term => and(c, a)),
        (Op::Ite, _) if a.arg(2) == b => {
            lemma!(ite_and(c, a.arg(0), a.arg(1), b): term => ite(and(c, a.arg(0)), a.arg(1), b))
        }
        (Op::Ite, _) if a.arg(1) == b => {
            lemma!(ite_and_not(c, a.arg(0), a.arg(2), b): term => ite(and(c, not(a.arg(0))), a.arg(2), b))
        }
        (_, Op::Ite) if b.arg(1) == a || b.arg(2) == a => {
            let flipped = ite(not(c), b, a);
            lemma!(ite_not(c, b, a): flipped => term).sym().then(choice(flipped, not(c), b, a)?)
        }
        // One item either way is one item, which keeps the length of a concatenation known.
        (Op::Cons, Op::Cons) if a.arg(1) == b.arg(1) => {
            into_branches(cons(ite(c, a.arg(0), b.arg(0)), a.arg(1)), 0)?.sym()
        }
        _ => return None,
    })
}

fn equality(term: Term, a: Term, b: Term) -> Option<Thm> {
    let ty = a.ty();
    if a == b {
        return Some(Thm::refl(a).to_fact());
    }
    if a < b {
        return Some(lemma!(equal_sym(ty, a, b): term => eq(b, a)));
    }
    let is_built = |x: Term| matches!(x.op(), Op::Inl | Op::Inr | Op::Bool(_));
    Some(match ty.shape() {
        Shape::Pair(..) => Thm::computed(term, and(eq(fst(a), fst(b)), eq(snd(a), snd(b)))),
        Shape::String if a.as_text().is_some() && b.as_text().is_some() => Thm::computed(term, boolean(false)),
        Shape::Bool if is_built(a) || is_built(b) => lemma!(equal_bool(a, b): term => ite(a, b, not(b))),
        Shape::Sum(..) if is_built(a) || is_built(b) => term.by_sides(),
        Shape::Array(element) if b.op() == Op::Nil => match a.of(Op::Big(Monoid::Joined)) {
            Some([n, pieces]) => lemma!(joined_nil(element, n, pieces): term => every(n, |i| eq(pieces.at(i), b))),
            None => lemma!(equal_nil(element, a): term => eq(len(a), int(0))),
        },
        _ => return None,
    })
}

impl Scope {
    /// Rewrites the branches of an `if`, `&&` or `||`. `rewrite` gets the case in which a branch is taken, and its
    /// position. It gives a scope that has assumed that case, and an equation from there.
    pub fn rewrite_branches(
        self,
        term: Term,
        mut rewrite: impl FnMut(Term, usize) -> Option<(Scope, Thm)>,
    ) -> Option<Thm> {
        let (c, a) = (term.arg(0), term.arg(1));
        let mut branch = |case: Term, position: usize| {
            let (inner, equation) = rewrite(case, position)?;
            Some((equation.rhs(), self.close(inner, equation)))
        };
        let (x, first) = branch(if term.op() == Op::Or { not(c) } else { c }, 1)?;
        Some(match term.op() {
            Op::And => lemma!(and_cong(c, a, x, first): term => and(c, x)),
            Op::Or => lemma!(or_cong(c, a, x, first): term => or(c, x)),
            _ => {
                let (y, second) = branch(not(c), 2)?;
                lemma!(ite_cong(c, a, x, term.arg(2), y, first, second): term => ite(c, x, y))
            }
        })
    }

    /// A loop needs no branch for the case that it has nothing to do, such as a sum over a key that does not occur.
    pub(super) fn without_special_case(self, term: Term) -> Option<Thm> {
        let [c, a, b] = term.of(Op::Ite).filter(|_| !term.ty().is_array())?;
        let loops = |part: Term| part.find_exposed(|part| matches!(part.op(), Op::Big(_) | Op::Loop));
        let general = match [a, b].map(|branch| loops(branch).is_empty()) {
            [true, false] => b,
            [false, true] => a,
            _ => return None,
        };
        let is_about_emptiness = |test: Term| match test.of(Op::Le) {
            Some([n, _]) => loops(general).iter().any(|part| part.arg(0).contains(n)),
            None => test.op() == Op::Big(Monoid::Every),
        };
        c.tests().into_iter().all(is_about_emptiness).then_some(())?;
        self.is_likely(eq(term, general)).then_some(())?;
        let (yes, no) = (self.assume(c), self.assume(not(c)));
        let cases = [(yes, a), (no, b)].map(|(case, branch)| {
            let same = Some(Thm::refl(branch)).filter(|_| branch == general);
            let same = same.or_else(|| budget::guess(budget::GLANCE, || case.attempt_equal(branch, general)));
            Some((case, same?))
        });
        Some(self.rewrite_branches(term, |_, position| cases[position - 1])?.then(same_branches(c, general)))
    }
}

impl Term {
    /// Spells out an equality test on a sum type.
    pub fn by_sides(self) -> Thm {
        let (x, y) = (self.arg(0), self.arg(1));
        let (left, right) = x.ty().parts();
        let both_right = and(is_inr(y), eq(from_inr(x), from_inr(y)));
        let both_left = and(not(is_inr(y)), eq(from_inl(x), from_inl(y)));
        lemma!(equal_sum(left, right, x, y): self => ite(is_inr(x), both_right, both_left))
    }
}
