//! Equalities that follow from the shape of both sides: same operator, same cells, or a reordered sum.

use super::Progress;
use crate::prove::logic::*;
use crate::prove::scope::{Scope, conditions};
use crate::prove::simplify::{rebound, swap_sums};

impl Scope {
    pub(super) fn by_structure(self, goal: Term) -> Option<Progress> {
        let [a, b] = goal.of(Op::Eq).filter(|[a, b]| a.op() != Op::Ite && b.op() != Op::Ite)?;
        let finished = |equation: Option<Thm>| Some(Progress::Finished(equation.map(Thm::to_fact)));
        if let Some(equation) = self.congruent(a, b) {
            return finished(Some(equation));
        }
        match a.ty().shape() {
            Shape::Bool => finished(self.imply_each_other(a, b)),
            Shape::Sum(..) if conditions(goal).is_empty() && self.marks("sides", &[goal]) == 0 => {
                let by_sides = goal.by_sides();
                let proof = self.mark("sides", &[goal]).attempt(by_sides.rhs())?;
                Some(Progress::Finished(Some(by_sides.then(proof))))
            }
            Shape::Array(_) => finished(Some(self.cell_by_cell(a, b)?)),
            _ => None,
        }
    }

    fn imply_each_other(self, a: Term, b: Term) -> Option<Thm> {
        let implies = |from: Term, to: Term| {
            let inner = self.assume(from);
            Some(self.close(inner, inner.prove(to)?))
        };
        Some(lemma!(bool_ext(a, b, implies(a, b)?, implies(b, a)?): a => b))
    }

    fn cell_by_cell(self, a: Term, b: Term) -> Option<Thm> {
        let has_cells = |xs: Term| matches!(xs.op(), Op::Tabulate | Op::Set | Op::Cons | Op::Nil | Op::Append);
        let is_joined = |xs: Term| xs.op() == Op::Big(Monoid::Joined);
        (has_cells(a) || has_cells(b)).then_some(())?;
        let same_length = self.attempt(eq(len(a), len(b)))?;
        let (inner, k) = self.learn(same_length).index("k", len(a));
        (inner.absurdity().is_some() || !(is_joined(a) || is_joined(b))).then_some(())?;
        let same_cells = self.close(inner, inner.attempt_equal(get(a, k), get(b, k))?);
        Some(lemma!(array_ext(default_item(a), a, b, same_length, same_cells): a => b))
    }

    /// Proves two normal terms equal from their arguments.
    pub(super) fn congruent(self, a: Term, b: Term) -> Option<Thm> {
        match (a.op(), b.op()) {
            (Op::Big(Monoid::Joined), other) if other != a.op() => self.congruent_as_joined(a, b),
            (other, Op::Big(Monoid::Joined)) if other != b.op() => Some(self.congruent_as_joined(b, a)?.sym()),
            (own, other) if own != other || a.args().is_empty() => None,
            (Op::Big(Monoid::Sum), _) => self.same_rounds(a, b).or_else(|| self.reordered(a, b)),
            (Op::Big(_) | Op::Loop | Op::Tabulate | Op::First, _) => self.same_rounds(a, b),
            (Op::While | Op::WhileOk, _) => self.rewrite_parts(a, &mut |inner, part, position, arguments| {
                (b.arg(position).ty() == a.arg(position).ty() && b.args().last()?.ty() == a.args().last()?.ty())
                    .then_some(())?;
                inner.attempt_equal(part, b.arg(position).at_all(arguments))
            }),
            (Op::Add | Op::Sub | Op::Mul | Op::Witness | Op::And | Op::Or, _) => None,
            _ => self.same_arguments(a, b, |x, y| self.attempt_equal(x, y)),
        }
    }

    pub(super) fn same_arguments(self, a: Term, b: Term, equal: impl Fn(Term, Term) -> Option<Thm>) -> Option<Thm> {
        let pairs: Vec<_> =
            a.args().iter().copied().zip(b.args().iter().copied()).enumerate().filter(|(_, (x, y))| x != y).collect();
        let may_be_equal = |x: Term, y: Term| x.ty() == y.ty() && !x.is_lambda() && self.is_plausible(eq(x, y));
        pairs.iter().all(|(_, (x, y))| may_be_equal(*x, *y)).then_some(())?;
        let parts: Option<Vec<_>> =
            pairs.into_iter().map(|(position, (x, y))| Some((position, equal(x, y)?))).collect();
        Some(Thm::congruence(a, parts?))
    }

    fn congruent_as_joined(self, joined: Term, other: Term) -> Option<Thm> {
        let cells = match other.op() {
            Op::Tabulate => Thm::refl(other),
            Op::Nil | Op::Cons | Op::Append | Op::Ite => return None,
            _ => other.by_cells(),
        };
        let pieces = cells.then(cells.rhs().as_joined());
        Some(self.same_rounds(joined, pieces.rhs())?.then(pieces.sym()))
    }

    fn same_rounds(self, a: Term, b: Term) -> Option<Thm> {
        let mut equation = rebound(self, a, b.arg(0))?;
        if a.op() == Op::Loop {
            equation = equation.then(Thm::congruence(equation.rhs(), [(2, self.attempt_equal(a.arg(2), b.arg(2))?)]));
        }
        let same_body = |inner: Scope, body, arguments: &[Term]| inner.attempt_equal(body, b.arg(1).at_all(arguments));
        Some(equation.then(self.rewrite_body(equation.rhs(), same_body)?))
    }

    /// Sums the first side in another order: backwards, with its two loops exchanged, or row by row.
    fn reordered(self, a: Term, b: Term) -> Option<Thm> {
        const MAX_REORDERINGS: usize = 2;
        (self.marks("reorder", &[]) < MAX_REORDERINGS && self.is_plausible(eq(a, b))).then_some(())?;
        let inner = self.mark("reorder", &[]);
        let (n, f) = (a.arg(0), a.arg(1));
        let backwards = a.with_arg(1, indexed(|i| f.at(sub(sub(n, int(1)), i))));
        let reversed = lemma!(sum_reverse(Arg::Numeric(a.ty()), n, f): a => backwards);
        if let Some(rest) = inner.same_rounds(backwards, b) {
            return Some(reversed.then(rest));
        }
        let swapped = |a: Term, b: Term| {
            swap_sums(inner, a).into_iter().find_map(|swap| {
                let normal = inner.simplify_result(swap);
                (normal.rhs() != a).then(|| Some(normal.then(inner.attempt_equal(normal.rhs(), b)?)))?
            })
        };
        swapped(a, b).or_else(|| swapped(b, a).map(Thm::sym))
    }
}
