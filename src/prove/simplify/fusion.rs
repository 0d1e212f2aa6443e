//! Fuses whatever builds a list into the operation that goes through it, which leaves a loop over indices.

use super::into_branches;
use super::lengths::Invariant;
use crate::prove::logic::*;
use crate::prove::scope::{Sampler, Scope};

/// Whether a normal list is made of pieces, so that its cells cannot be named.
pub fn is_pieced(xs: Term) -> bool {
    matches!(xs.op(), Op::Nil | Op::Cons | Op::Append | Op::Ite | Op::Big(Monoid::Joined))
}

impl Scope {
    pub(super) fn fuse(self, term: Term) -> Option<Thm> {
        let joined = |f: Term, xs: Term| big_in(Monoid::Joined, f, xs);
        Some(match (term.op(), &term.args()[..]) {
            (Op::Filter, &[p, xs]) => {
                let kept = lambda(p.parameter(), |x| ite(p.at(x), single(x), nil(x.ty())));
                lemma!(filter_joined(p, xs): term => joined(kept, xs))
            }
            (Op::ForAll | Op::FoldOk, _) if cannot_fail(term) => passes(term),
            (Op::Concat, &[xss]) => lemma!(concat_joined(xss): term => joined(lambda(term.ty(), |xs| xs), xss)),
            (Op::ForAll, &[p, xs]) => lemma!(forallb_every(p, xs): term => big_in(Monoid::Every, p, xs)),
            (Op::Member, &[x, xs]) => Thm::computed(term, not(for_all(lambda(x.ty(), |y| not(eq(y, x))), xs))),
            (Op::Group, &[entries]) => Thm::computed(term, groups(entries)),
            (Op::Zip, &[xs, ys]) => zip_of_maps(term, xs, ys)?,
            (Op::FoldOk, _) => self.without_state(term).unwrap_or_else(|| self.consume(term)),
            (Op::Map | Op::BigIn(_) | Op::Fold, _) => self.consume(term),
            _ => return None,
        })
    }

    /// The list is the last argument.
    fn consume(self, term: Term) -> Thm {
        let position = term.args().len() - 1;
        let xs = term.arg(position);
        if let Some(indexed) =
            xs.of(Op::Range).filter(|[from, _]| *from == int(0)).and_then(|[_, n]| over_range(term, n))
        {
            return Thm::refl(indexed).restated(term, indexed);
        }
        let list = Thm::congruence(term, [(position, self.simplify(xs))]);
        let term = list.rhs();
        list.then(into_branches(term, position).unwrap_or_else(|| match (term.op(), &term.args()[..]) {
            (Op::Map, &[f, xs]) => mapped(term, f, xs),
            (Op::BigIn(monoid), &[f, xs]) => combined(term, monoid, f, xs),
            (Op::Fold, &[f, start, xs]) => folded(term, f, start, xs),
            _ => checked(term),
        }))
    }

    /// A loop whose test needs at most the lengths in its state is defined if the test holds of every item.
    fn without_state(self, term: Term) -> Option<Thm> {
        let [test, f, start, xs] = term.of(Op::FoldOk)?;
        let (inner, x) = self.bind("item", xs.ty().element(), Sampler::Item(xs));
        let (inner, s) = inner.state(f, start);
        let round = test.at2(s, x);
        let invariant = self.length_invariant(f, start, round.contains(s));
        let inner = inner.assume(invariant.predicate.at(s));
        let round = if round.contains(s) { inner.simplify(round) } else { Thm::refl(round) };
        let stateless = Some(round.rhs()).filter(|round| !round.contains(s))?.over(x);
        let Invariant { predicate: holds, initially, preserved } = invariant;
        let each = self.close(inner, round);
        let result = for_all(stateless, xs);
        Some(
            lemma!(fold_ok_invariant(holds, test, stateless, f, start, xs, initially, preserved, each): term => result),
        )
    }
}

/// Whether the test of a fragment has nothing in it to fail on.
pub fn cannot_fail(test: Term) -> bool {
    match test.op() {
        Op::FoldOk | Op::ForAll | Op::Lambda(_) | Op::Guided(_) => cannot_fail(test.arg(0)),
        Op::And => test.args().iter().all(|part| cannot_fail(*part)),
        Op::Ite => test.args()[1..].iter().all(|part| cannot_fail(*part)),
        _ => test.is_true(),
    }
}

/// Proves a test that cannot fail, without a look at the lists that it goes through.
pub fn passes(test: Term) -> Thm {
    let always = |function: Term| {
        let (mut intros, mut body) = (vec![], function);
        while body.is_lambda() {
            let variable = Term::variable(&body.parameter_name("x"), body.parameter(), 0);
            intros.push(Intro::Variable(variable));
            body = body.at(variable);
        }
        Arg::Under(intros, passes(body))
    };
    match (test.op(), &test.args()[..]) {
        (Op::Guided(_), &[inner, _]) => passes(inner).restated(test, boolean(true)),
        (Op::ForAll, &[p, xs]) => lemma!(forallb_always(p, xs, always(p)): test),
        (Op::FoldOk, &[p, f, start, xs]) => lemma!(fold_ok_always(p, f, start, xs, always(p)): test),
        (Op::And, &[a, b]) => passes(a).and(passes(b)),
        (Op::Ite, &[c, a, b]) => lemma!(ite_always(c, a, b, passes(a), passes(b)): test),
        _ => Thm::refl(test),
    }
}

fn over_range(term: Term, n: Term) -> Option<Term> {
    match term.op() {
        Op::Map => Some(tabulate(n, term.arg(0))),
        Op::BigIn(monoid) => Some(big(monoid, n, term.arg(0))),
        Op::Fold => Some(looped(n, term.arg(0), term.arg(1))),
        _ => None,
    }
}

fn groups(entries: Term) -> Term {
    let entry = entries.ty().element();
    let values = |key| map(lambda(entry, snd), filter(lambda(entry, |e| eq(fst(e), key)), entries));
    map(lambda(entry.parts().0, |key| pair(key, values(key))), distinct(map(lambda(entry, fst), entries)))
}

/// Two columns of one list are zipped item by item, whatever its length depends on.
fn zip_of_maps(term: Term, xs: Term, ys: Term) -> Option<Thm> {
    let as_map = |xs: Term| lemma!(map_identity(xs): map(lambda(xs.ty().element(), |x| x), xs) => xs).sym();
    match (xs.of(Op::Map), ys.of(Op::Map)) {
        (Some([f, source]), Some([g, same])) if source == same => {
            Some(lemma!(zip_maps(f, g, source): term => map(lambda(f.parameter(), |x| pair(f.at(x), g.at(x))), source)))
        }
        (Some([_, source]), _) if source == ys => Some(Thm::congruence(term, [(1, as_map(ys))])),
        (_, Some([_, source])) if source == xs => Some(Thm::congruence(term, [(0, as_map(xs))])),
        _ => None,
    }
}

fn mapped(term: Term, f: Term, xs: Term) -> Thm {
    match xs.of(Op::Tabulate) {
        Some([n, g]) => lemma!(map_tabulate(f, n, g): term => tabulate(n, indexed(|i| f.at(g.at(i))))),
        None if is_pieced(xs) => {
            lemma!(map_joined(f, xs): term => big_in(Monoid::Joined, lambda(f.parameter(), |x| single(f.at(x))), xs))
        }
        None => lemma!(map_index(default_item(xs), f, xs): term => tabulate(len(xs), indexed(|i| f.at(get(xs, i))))),
    }
}

fn combined(term: Term, monoid: Monoid, f: Term, xs: Term) -> Thm {
    let m = Arg::Monoid(monoid, term.ty());
    let over = |xs| big_in(monoid, f, xs);
    match (xs.op(), &xs.args()[..]) {
        (Op::Nil, _) => Thm::computed(term, monoid.neutral(term.ty())),
        (Op::Cons, &[x, rest]) => Thm::computed(term, monoid.combine(f.at(x), over(rest))),
        (Op::Append, &[a, b]) => lemma!(big_in_app(m, f, a, b): term => monoid.combine(over(a), over(b))),
        (Op::Big(_), &[n, g]) => lemma!(big_in_joined(m, f, n, g): term => big(monoid, n, indexed(|i| over(g.at(i))))),
        (Op::Tabulate, &[n, g]) => {
            lemma!(big_in_tabulate(m, f, n, g): term => big(monoid, n, indexed(|i| f.at(g.at(i)))))
        }
        _ => {
            let result = big(monoid, len(xs), indexed(|i| f.at(get(xs, i))));
            lemma!(big_in_index(default_item(xs), m, f, xs): term => result)
        }
    }
}

/// The step of a loop over indices, with the name of the state of `model`.
fn step_like(model: Term, body: impl FnOnce(Term, Term) -> Term) -> Term {
    lambda2(model.parameter(), Ty::INT, body).descended_from(model)
}

fn folded(term: Term, f: Term, start: Term, xs: Term) -> Thm {
    match (xs.op(), &xs.args()[..]) {
        (Op::Nil, _) => Thm::computed(term, start),
        (Op::Cons, &[x, rest]) => Thm::computed(term, fold(f, f.at2(start, x), rest)),
        (Op::Append, &[a, b]) => lemma!(fold_app(f, start, a, b): term => fold(f, fold(f, start, a), b)),
        (Op::Big(_), &[n, g]) => {
            lemma!(fold_joined(f, start, n, g): term => looped(n, step_like(f, |s, i| fold(f, s, g.at(i))), start))
        }
        (Op::Tabulate, &[n, g]) => {
            lemma!(fold_tabulate(f, start, n, g): term => looped(n, step_like(f, |s, i| f.at2(s, g.at(i))), start))
        }
        _ => by_index(f, start, xs),
    }
}

/// A fold as the loop over the indices of its list.
pub fn by_index(f: Term, start: Term, xs: Term) -> Thm {
    let indexed = looped(len(xs), step_like(f, |s, i| f.at2(s, get(xs, i))), start);
    lemma!(fold_index(default_item(xs), f, start, xs): fold(f, start, xs) => indexed)
}

impl Term {
    /// An array as the `tabulate` of its cells.
    pub fn by_cells(self) -> Thm {
        lemma!(tabulate_get(default_item(self), self): tabulate(len(self), indexed(|i| get(self, i))) => self).sym()
    }
}

/// The test of each round, on the state that the rounds before it have left.
fn checked(term: Term) -> Thm {
    let [p, f, start, xs] = term.of(Op::FoldOk).expect("the last consumer");
    let every = |n, each| big(Monoid::Every, n, each);
    match (xs.op(), &xs.args()[..]) {
        (Op::Nil, _) => Thm::computed(term, boolean(true)),
        (Op::Cons, &[x, rest]) => Thm::computed(term, and(p.at2(start, x), fold_ok(p, f, f.at2(start, x), rest))),
        (Op::Append, &[a, b]) => {
            let result = and(fold_ok(p, f, start, a), fold_ok(p, f, fold(f, start, a), b));
            lemma!(fold_ok_app(p, f, start, a, b): term => result)
        }
        (Op::Big(monoid), &[n, g]) => {
            let each = indexed(|i| fold_ok(p, f, fold(f, start, big(monoid, i, g)), g.at(i)));
            lemma!(fold_ok_joined(p, f, start, n, g): term => every(n, each))
        }
        (Op::Tabulate, &[n, g]) => {
            let each = indexed(|i| p.at2(looped(i, step_like(f, |s, j| f.at2(s, g.at(j))), start), g.at(i)));
            lemma!(fold_ok_tabulate(p, f, start, n, g): term => every(n, each))
        }
        _ => {
            let cells = Thm::congruence(term, [(3, xs.by_cells())]);
            cells.then(checked(cells.rhs()))
        }
    }
}
