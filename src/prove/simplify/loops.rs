//! Closed forms of loops. Each rule guesses what one round does, and proves the guess.

use crate::prove::logic::*;
use crate::prove::scope::{Sampler, Scope, seems_valid};

/// A loop with a normal body, opened on any state `s` and index `i`.
#[derive(Clone, Copy)]
pub(super) struct Round {
    pub outer: Scope,
    pub inner: Scope,
    pub term: Term,
    pub n: Term,
    pub f: Term,
    pub start: Term,
    pub s: Term,
    pub i: Term,
    pub body: Term,
}

impl Scope {
    pub(super) fn round(self, term: Term) -> Option<Round> {
        let [n, f, start] = term.of(Op::Loop)?;
        let (inner, arguments) = self.enter(term);
        let (s, i) = (arguments[0], arguments[1]);
        Some(Round { outer: self, inner, term, n, f, start, s, i, body: f.at2(s, i) })
    }

    pub(super) fn loop_rule(self, term: Term) -> Option<Thm> {
        let round @ Round { n, start, s, i, body, .. } = self.round(term)?;
        if body == s {
            return Some(lemma!(loop_identity(n, start): term => start));
        }
        if !body.contains(s) {
            let g = body.over(i);
            return Some(lemma!(loop_stateless(n, g, start): term => ite(lt(int(0), n), g.at(sub(n, int(1))), start)));
        }
        if n == int(1) {
            return self.without_first(term);
        }
        let by_type = || match term.ty().shape() {
            Shape::Pair(..) => round.split(),
            Shape::Int | Shape::Rat if is_only_kept(body, s) => None,
            Shape::Int | Shape::Rat => round
                .accumulate(Monoid::Sum)
                .or_else(|| round.absorb(Absorber::Max))
                .or_else(|| round.absorb(Absorber::Min))
                .or_else(|| round.accumulate(Monoid::Product)),
            Shape::Bool => round.accumulate(Monoid::Every).or_else(|| round.any()),
            Shape::Array(_) if body.has(|op| op == Op::Put) => round.table().or_else(|| round.cells()),
            Shape::Array(_) => round
                .cells()
                .or_else(|| round.accumulate(Monoid::Joined))
                .or_else(|| round.prepend())
                .or_else(|| round.absorb(Absorber::Insert)),
            Shape::Sum(..) => round.seeded(),
            _ => None,
        };
        // The cells of an array are looked at one by one, and each may then have an odd round.
        let by_start = || match term.ty().is_array() {
            true => None,
            false => self.without_odd_first(term, body, i).or_else(|| round.flagged()),
        };
        self.by_guards(term, || Thm::refl(term))
            .or_else(|| round.overwrite())
            .or_else(by_start)
            .or_else(by_type)
            .or_else(|| round.without_idle_first())
            .or_else(|| round.without_start())
    }
}

impl Round {
    /// What the round gives when the state is `neutral`, and the premise that it then always is `expected` of that.
    fn contribution(self, neutral: Term, expected: impl Fn(Term) -> Term) -> Option<(Term, Arg)> {
        let raw = self.f.at2(neutral, self.i);
        if !self.may_be(expected(raw)) {
            return None;
        }
        let part = self.inner.simplify(raw).rhs();
        (!part.contains(self.s)).then_some(())?;
        Some((part.over(self.i), self.each(self.body, expected(part))?))
    }

    /// Few samples reach a deep scope, so a guess must also hold without what is known there.
    fn may_be(self, guess: Term) -> bool {
        self.inner.is_likely(eq(self.body, guess)) && seems_valid(eq(self.body, guess))
    }

    pub fn each(self, actual: Term, expected: Term) -> Option<Arg> {
        self.inner.is_likely(eq(actual, expected)).then_some(())?;
        let same = budget::guess(budget::ROUND, || self.inner.attempt_equal(actual, expected))?;
        Some(self.outer.close(self.inner, same))
    }

    fn accumulate(self, monoid: Monoid) -> Option<Thm> {
        let Round { term, n, f, start, s, .. } = self;
        let (g, each) = self.contribution(monoid.neutral(s.ty()), |part| monoid.combine(s, part))?;
        let result = monoid.combine(start, big(monoid, n, g));
        Some(lemma!(loop_big(Arg::Monoid(monoid, s.ty()), n, f, start, g, each): term => result))
    }

    fn any(self) -> Option<Thm> {
        let Round { term, n, f, start, s, .. } = self;
        let (g, each) = self.contribution(boolean(false), |part| or(s, part))?;
        let result = or(start, not(every(n, |i| not(g.at(i)))));
        Some(lemma!(loop_any(n, f, start, g, each): term => result))
    }

    /// The test under which a round replaces the state, and by what, if neither depends on the state.
    pub fn as_write(self) -> Option<(Term, Term)> {
        let [c, a, b] = self.body.of(Op::Ite).filter(|[_, a, b]| *a == self.s || *b == self.s)?;
        let (hit, value) = if a == self.s { (not(c), b) } else { (c, a) };
        (!c.contains(self.s) && !value.contains(self.s)).then_some((hit, value))
    }

    /// Each round keeps the state, or sets it to one fixed value.
    fn overwrite(self) -> Option<Thm> {
        let Round { term, n, f, start, s, i, body, .. } = self;
        let (hit, value) = self.as_write().filter(|(_, value)| !value.contains(i))?;
        let (each, hit) = (self.each(body, ite(hit, value, s))?, hit.over(i));
        let result = ite(every(n, |i| not(hit.at(i))), start, value);
        Some(lemma!(loop_overwrite(n, f, start, hit, value, each): term => result))
    }

    fn prepend(self) -> Option<Thm> {
        let Round { term, n, f, start, s, .. } = self;
        let (g, each) = self.contribution(default(s.ty()), |part| append(part, s))?;
        let backwards = big(Monoid::Joined, n, indexed(|i| g.at(sub(sub(n, int(1)), i))));
        Some(lemma!(loop_prepend(n, f, start, g, each): term => append(backwards, start)))
    }

    fn absorb(self, absorber: Absorber) -> Option<Thm> {
        let Round { term, n, f, start, s, i, body, .. } = self;
        let items = absorbed(body, s, absorber)
            .filter(|items| !items.contains(s) && self.may_be(absorb(absorber, s, *items)))?;
        let (g, each) = (items.over(i), self.each(body, absorb(absorber, s, items))?);
        let result = absorb(absorber, start, big(Monoid::Joined, n, g));
        Some(lemma!(loop_absorb(absorber.step(s.ty()), n, f, start, g, each): term => result))
    }

    /// If a cell depends only on its own past, the loop on the array is a loop for each cell.
    fn cells(self) -> Option<Thm> {
        let Round { outer, term, n, f, start, s, i, body, .. } = self;
        let same_length = |xs| eq(len(xs), len(start));
        (start.op() != Op::Nil && outer.is_plausible(same_length(term))).then_some(())?;
        let sized = self.inner.assume(same_length(s));
        let keeps_length = outer.close(sized, sized.attempt(same_length(body))?);

        let (inner, k) = outer.index("k", len(start));
        let (inner, i) = inner.index(&i.parameter_name("i"), n);
        let (inner, s) = inner.state(f, start);
        let inner = inner.assume(same_length(s));
        let next = inner.simplify(get(f.at2(s, i), k));
        let cell = Term::variable("cell", s.ty().element(), 0);
        let guess = next.rhs().transform(&mut |part, _| (part.op() == Op::Get && part.arg(0) == s).then_some(cell));
        let g = Some(guess).filter(|guess| !guess.contains(s))?.over_all(&[k, cell, i]);
        let each = outer.close(inner, next.then(inner.attempt_equal(next.rhs(), g.at_all(&[k, get(s, k), i]))?));
        let result = tabulate(len(start), looped(n, g.at(k), get(start, k)).over(k));
        Some(lemma!(loop_cells(default_item(s), n, f, start, g, keeps_length, each): term => result))
    }

    /// Runs first the accumulators that depend on no others. The rest then see them as a function of the index.
    fn split(self) -> Option<Thm> {
        let Round { outer, inner, term, n, f, start, s, i, body } = self;
        let parts: Vec<Term> = s.leaves().iter().map(|part| Term::variable("", part.ty(), 0)).collect();
        let named = Term::from_leaves(s.ty(), &mut parts.iter().copied());
        let next: Vec<Term> =
            body.leaves().into_iter().map(|part| inner.simplify(part).rhs().replace(s, named)).collect();
        let needed_by = |first: usize| {
            let mut needed = vec![first];
            while let Some(more) =
                (0..parts.len()).find(|j| !needed.contains(j) && needed.iter().any(|k| next[*k].contains(parts[*j])))
            {
                needed.push(more);
            }
            needed
        };
        let first = (0..parts.len()).map(needed_by).min_by_key(Vec::len).filter(|first| first.len() < parts.len())?;
        let groups: [Vec<usize>; 2] =
            [true, false].map(|side| (0..parts.len()).filter(|j| first.contains(j) == side).collect());
        let pack = |group: usize, from: &[Term]| tuple(&groups[group].iter().map(|j| from[*j]).collect::<Vec<_>>());
        let [a0, b0] = [0, 1].map(|group| pack(group, &start.leaves()));

        let (inner, index) = outer.index("i", n);
        let (inner, a) = inner.bind("first", a0.ty(), Sampler::Shaped(a0));
        let (inner, b) = inner.bind("rest", b0.ty(), Sampler::Shaped(b0));
        let mut placed: Vec<(usize, Term)> = [a, b]
            .into_iter()
            .zip(&groups)
            .flat_map(|(whole, group)| group.iter().copied().zip(untuple(whole, group.len())))
            .collect();
        placed.sort_by_key(|(j, _)| *j);
        let mut renaming: Vec<(Term, Term)> = placed.iter().map(|(j, part)| (parts[*j], *part)).collect();
        renaming.push((i, index));
        let join = Term::from_leaves(s.ty(), &mut placed.iter().map(|(_, part)| *part)).over_all(&[a, b]);
        let [next_a, next_b] = [0, 1].map(|group| pack(group, &next).replace_all(&renaming));
        let each = outer.close(inner, inner.equal(f.at2(join.at2(a, b), index), join.at2(next_a, next_b))?);
        let (fa, fb) = (next_a.over_all(&[a, index]), next_b.over_all(&[a, b, index]));
        let rest = looped(n, lambda2(b.ty(), Ty::INT, |y, i| fb.at_all(&[looped(i, fa, a0), y, i])), b0);
        let starts = outer.equal(start, join.at2(a0, b0))?;
        let result = join.at2(looped(n, fa, a0), rest);
        Some(lemma!(loop_split(join, n, f, start, a0, b0, fa, fb, starts, each): term => result))
    }
}

/// Whether `next` is `state` or does not depend on it, by tests that do not either.
fn is_only_kept(next: Term, state: Term) -> bool {
    match next.of(Op::Ite) {
        Some([c, a, b]) => !c.contains(state) && is_only_kept(a, state) && is_only_kept(b, state),
        None => next == state || !next.contains(state),
    }
}

/// Guesses the list that `state` takes in to become `next`. A test on the state is taken to be part of the operation.
pub(super) fn absorbed(next: Term, state: Term, absorber: Absorber) -> Option<Term> {
    let item = if absorber == Absorber::Insert { state.ty().element() } else { state.ty() };
    let inner = |term| absorbed(term, state, absorber);
    Some(match (next.op(), &next.args()[..]) {
        _ if next == state => nil(item),
        _ if !next.contains(state) && next.ty() == item => single(next),
        (Op::Absorb(own), &[start, items]) if own == absorber => append(inner(start)?, items),
        (Op::Insert, &[xs, x]) => append(inner(xs)?, single(x)),
        (Op::Append, &[xs, more]) => append(inner(xs)?, more),
        (op, &[a, b]) if op == absorber.op() => append(inner(a)?, inner(b)?),
        (Op::Ite, &[c, a, b]) => {
            let is_local = |test: &Term| state.free_variables().into_iter().any(|variable| test.contains(variable));
            let (a, b) = (inner(a)?, inner(b)?);
            let fuller = a.size() >= b.size();
            ite(assuming(c, fuller, &is_local), a, b)
        }
        _ => return None,
    })
}

/// The condition with each `local` test set so as to favour the outcome `wanted`.
fn assuming(condition: Term, wanted: bool, is_local: &dyn Fn(&Term) -> bool) -> Term {
    match (condition.op(), &condition.args()[..]) {
        _ if !is_local(&condition) => condition,
        (Op::Not, &[c]) => not(assuming(c, !wanted, is_local)),
        (op @ (Op::And | Op::Or), &[a, b]) => make(op, &[assuming(a, wanted, is_local), assuming(b, wanted, is_local)]),
        _ => boolean(wanted),
    }
}
