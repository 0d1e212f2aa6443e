//! Goes into a term as the program has it, with what is known at each place.

use crate::prove::logic::*;
use crate::prove::scope::{Sampler, Scope};

/// Gets a scope, a part, its position among the arguments, and the variables of its function if it is the body of one.
pub type PartRewriter<'a> = dyn FnMut(Scope, Term, usize, &[Term]) -> Option<Thm> + 'a;

impl Scope {
    /// Rewrites every argument of `term`, under its binder if it has one.
    pub fn rewrite_parts(self, term: Term, rewrite: &mut PartRewriter) -> Option<Thm> {
        let mut parts = vec![];
        for (position, part) in term.args().iter().enumerate() {
            if !part.is_lambda() && (!matches!(term.op(), Op::Ite | Op::And | Op::Or) || position == 0) {
                parts.push((position, rewrite(self, *part, position, &[])?));
            }
        }
        let outside = Thm::congruence(term, parts);
        let is_same_operator = outside.rhs().op() == term.op();
        let inside =
            if is_same_operator { self.rewrite_bodies(outside.rhs(), rewrite)? } else { Thm::refl(outside.rhs()) };
        Some(if inside.is_trivial() { outside } else { outside.then(inside) })
    }

    fn rewrite_bodies(self, term: Term, rewrite: &mut PartRewriter) -> Option<Thm> {
        // The new argument, and the premise that it equals the old one.
        let mut under = |inner: Scope, position: usize, variables: &[Term]| {
            let equation = rewrite(inner, term.arg(position).at_all(variables), position, variables)?;
            Some((equation.rhs().over_all(variables), self.close(inner, equation)))
        };
        let item_of = |xs: Term, name: String| {
            let (inner, x) = self.bind(&name, xs.ty().element(), Sampler::Item(xs));
            (inner.assume(member(x, xs)), x)
        };
        Some(match (term.op(), &term.args()[..]) {
            (Op::Ite | Op::And | Op::Or, _) => self.rewrite_branches(term, |case, position| {
                let inner = self.assume(case);
                Some((inner, rewrite(inner, term.arg(position), position, &[])?))
            })?,
            (op @ (Op::Map | Op::Filter | Op::ForAll), &[f, xs]) => {
                let (inner, x) = item_of(xs, f.parameter_name("item"));
                let (g, each) = under(inner, 0, &[x])?;
                let name = match op {
                    Op::Map => "map_cong",
                    Op::Filter => "filter_cong",
                    _ => "forallb_cong",
                };
                Thm::by(name, vec![x.ty().into(), f.into(), g.into(), xs.into(), each], term, term.with_arg(0, g))
            }
            (Op::Fold, &[f, start, xs]) => {
                let invariant = self.length_invariant(f, start, true);
                let (inner, x) = item_of(xs, f.arg(0).parameter_name("item"));
                let (inner, s) = inner.state(f, start);
                let (g, each) = under(inner.assume(invariant.predicate.at(s)), 0, &[s, x])?;
                let (holds, initially, preserved) = (invariant.predicate, invariant.initially, invariant.preserved);
                let result = term.with_arg(0, g);
                lemma!(fold_cong(x.ty(), holds, f, g, start, xs, initially, preserved, each): term => result)
            }
            (op @ (Op::While | Op::WhileOk), &[extra, .., step, start]) => {
                let (inner, s) = self.state(step, start);
                let (mut arguments, mut premises, mut result) = (vec![Arg::Fuel, extra.into()], vec![], term);
                for position in 1..term.args().len() - 1 {
                    let (new, same) = under(inner, position, &[s])?;
                    arguments.extend([term.arg(position).into(), new.into()]);
                    premises.push(same);
                    result = result.with_arg(position, new);
                }
                arguments.push(start.into());
                Thm::by(
                    if op == Op::While { "while_cong" } else { "while_ok_cong" },
                    [arguments, premises].concat(),
                    term,
                    result,
                )
            }
            _ => Thm::refl(term),
        })
    }
}
