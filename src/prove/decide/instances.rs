//! Facts that are only added when a goal needs them: what a maximum or a count means, and further
//! instances of universal facts.

use super::Progress;
use crate::prove::arithmetic::{Polynomial, nonnegative};
use crate::prove::logic::*;
use crate::prove::scope::Scope;

/// Each round can bring terms that call for another.
const MAX_ROUNDS: usize = 3;
const MAX_INSTANCES: usize = 16;
const LARGE_INSTANCE: u32 = 80;

impl Scope {
    /// Learns each fact that is new on this path. `None` if there is none.
    pub(super) fn learn_new(self, step: &str, goal: Term, facts: impl IntoIterator<Item = Thm>) -> Option<Progress> {
        (self.marks(step, &[]) < MAX_ROUNDS).then_some(())?;
        let mut scope = self;
        for fact in facts.into_iter().filter(|fact| self.marks(step, &[fact.lhs()]) == 0).take(MAX_INSTANCES) {
            scope = budget::guess(budget::GLANCE / 2, || scope.mark(step, &[fact.lhs()]).learn(fact));
            if scope.absurdity().is_some() || scope.by_arithmetic(goal, true).is_some() {
                break;
            }
        }
        (scope != self).then(|| Progress::Learnt(scope.mark(step, &[])))
    }

    pub(super) fn add_meanings(self, goal: Term) -> Option<Progress> {
        let focus = self.focus(goal);
        let facts = focus.iter().flat_map(|&statement| {
            // Equations between sums are better left to algebra.
            let is_compared = statement != goal || goal.op() != Op::Eq;
            let parts = statement.find(|part| part != goal || part.op() != Op::Eq || !part.arg(0).ty().is_array());
            parts.into_iter().flat_map(move |part| self.meanings(part, is_compared))
        });
        let explained = self.explain_firsts(goal);
        let explained = if goal.op() == Op::Eq { explained } else { explained.explain_counts(goal) };
        if explained != self { Some(Progress::Learnt(explained)) } else { self.learn_new("meaning", goal, facts) }
    }

    fn meanings(self, part: Term, is_compared: bool) -> Vec<Thm> {
        let ty = part.ty();
        match (part.op(), &part.args()[..]) {
            (Op::Absorb(absorber @ (Absorber::Min | Absorber::Max)), &[start, xs]) => {
                let bounded = |x| if absorber == Absorber::Max { le(x, part) } else { le(part, x) };
                let meaning =
                    and(and(bounded(start), for_all(lambda(ty, bounded), xs)), or(eq(part, start), member(part, xs)));
                let name = if absorber == Absorber::Max { "max_spec" } else { "min_spec" };
                vec![Thm::by(name, vec![Arg::Numeric(ty), start.into(), xs.into()], meaning, boolean(true))]
            }
            (Op::Get, &[xs, k]) if xs.op() == Op::Big(Monoid::Joined) => {
                vec![lemma!(member_get(ty, default(ty), xs, k): or(not(within(k, len(xs))), member(part, xs)))]
            }
            (Op::Len, &[xs]) if xs.op() == Op::Distinct => {
                let (item, items) = (xs.ty().element(), xs.arg(0));
                let bounds = and(le(part, len(items)), or(le(len(items), int(0)), le(int(1), part)));
                vec![lemma!(len_distinct(item, items): bounds)]
            }
            (Op::Lookup, _) if self.marks("meaning", &[]) > 0 || is_compared => vec![part.by_search().to_fact()],
            (Op::Big(Monoid::Sum), &[n, f]) if is_compared => {
                let is_count =
                    Polynomial::of(f.arg(0)).is_some_and(|body| body.atoms().iter().all(|x| x.op() == Op::Indicator));
                let others = is_count.then(|| indexed(|i| sub(literal(1, ty), f.at(i))));
                [f].into_iter().chain(others).flat_map(|f| self.signs(n, f)).flatten().collect()
            }
            (Op::Eq, &[a, b]) if a.op() == Op::Tabulate || b.op() == Op::Tabulate => {
                let same_cells = and(eq(len(a), len(b)), every(len(a), |i| eq(get(a, i), get(b, i))));
                vec![lemma!(equal_cells(a.ty().element(), default_item(a), a, b): part => same_cells).to_fact()]
            }
            (Op::Mul, &[x, y]) if is_compared && x.as_number().is_none() => self.sign_of_product(x, y),
            (Op::Inverse, &[x]) if is_compared => self.sign_of_inverse(x),
            _ => vec![],
        }
    }

    /// A sum of terms that are not negative is not negative, and is 0 only if all are.
    fn signs(self, n: Term, f: Term) -> Option<[Thm; 2]> {
        let (sum, zero, numeric) = (big(Monoid::Sum, n, f), literal(0, f.ty()), Arg::Numeric(f.ty()));
        let (inner, i) = self.index("i", n);
        let each = nonnegative(f.at(i)).or_else(|| inner.mark("meaning", &[]).attempt(le(zero, f.at(i))))?;
        let each = self.close(inner, each);
        let all_vanish = every(n, |i| le(f.at(i), zero));
        Some([
            lemma!(sum_nonneg(numeric.clone(), n, f, each.clone()): le(zero, sum)),
            lemma!(sum_zero(numeric, n, f, each): or(not(le(sum, zero)), all_vanish)),
        ])
    }

    pub(super) fn add_instances(self, goal: Term) -> Option<Progress> {
        let uses: Vec<_> =
            self.focus(goal).into_iter().flat_map(|part| part.find(|_| true)).filter_map(index_use).collect();
        let instances = self.universals().into_iter().flat_map(|universal| {
            let (n, test) = (universal.lhs().arg(0), universal.lhs().arg(1));
            let mut indices = matches(test, &uses);
            indices.extend(self.indices());
            let mut seen = Set::default();
            let is_used = |i: Term| {
                self.indices().contains(&i) && self.decide(within(i, n)).is_some() && self.decide(test.at(i)).is_some()
            };
            indices.retain(|index| seen.insert(*index) && !is_used(*index));
            let instance = move |i: Term| lemma!(every_elim(n, test, i, universal): or(not(within(i, n)), test.at(i)));
            let is_affine = !test.has(|op| op == Op::Get);
            // A fact of every item may also say something of the rest, once there is an item.
            let has_first = is_affine || indices.is_empty() && self.decide(lt(int(0), n)).is_some();
            let ends = [is_affine.then(|| sub(n, int(1))), has_first.then(|| int(0))];
            ends.into_iter().flatten().chain(indices).map(instance)
        });
        let mut instances: Vec<Thm> = instances.collect();
        // A large fact is dear to learn, and is mostly about some loop being defined.
        instances.sort_by_key(|instance| instance.lhs().size() > LARGE_INSTANCE);
        self.learn_new("instance", goal, instances)
    }
}

/// An index, and what it is an index of: an array, or a bound.
fn index_use(term: Term) -> Option<(Term, Term)> {
    match (term.op(), &term.args()[..]) {
        (Op::Get, &[xs, index]) => Some((index, xs)),
        (Op::Within, &[index, n]) => Some((index, n)),
        _ => None,
    }
}

/// The values at which `test` makes one of these `uses` of an index.
fn matches(test: Term, uses: &[(Term, Term)]) -> Vec<Term> {
    let i = Term::variable("", Ty::INT, 0);
    let patterns = test.at(i).find(|part| part.contains(i)).into_iter().filter_map(index_use);
    let solve = |(pattern, of): (Term, Term)| {
        let alike = uses.iter().filter(move |(_, other)| *other == of);
        alike.filter_map(move |(index, _)| Polynomial::of(sub(pattern, *index))?.solve_for(i))
    };
    patterns.flat_map(solve).collect()
}
