//! Draws the consequences of a new fact: rewrites, instances of universal facts, and witnesses.

use super::{Entry, Extension, Scope};
use crate::prove::arithmetic::{Polynomial, is_formula, solve};
use crate::prove::logic::*;

/// Witnesses for facts about witnesses go this deep, which keeps instantiation finite.
const MAX_WITNESS_DEPTH: u8 = 3;
const MAX_INDICES: usize = 12;

/// The tests that a term branches on, outside binders.
pub fn conditions(term: Term) -> Vec<Term> {
    let branching = term.find_exposed(|part| matches!(part.op(), Op::Ite | Op::Indicator | Op::Or));
    let tests =
        branching.into_iter().flat_map(|part| if part.op() == Op::Or { part.tests() } else { part.arg(0).tests() });
    tests.collect()
}

impl Scope {
    pub fn learn(self, fact: Thm) -> Scope {
        self.extended(Extension::Learn(fact.lhs()), || {
            // A shared block is read one `let` at a time, never as a whole.
            fact.conjuncts().into_iter().filter(|part| part.lhs().op() != Op::Share).fold(self, |scope, part| {
                let normal = scope.simplify(part.lhs());
                let scope = scope.record(normal.sym().then(part)).explain_firsts(normal.rhs());
                // Both programs often make the very same test; this finds it without normalising again.
                if normal.is_trivial() || normal.rhs().is_true() { scope } else { scope.push(Entry::Rewrite(part)) }
            })
        })
    }

    /// Learns what each first index in `term` means.
    pub fn explain_firsts(self, term: Term) -> Scope {
        term.find_exposed(|part| part.op() == Op::First).into_iter().fold(self, |scope, first| {
            if scope.marks("first", &[first]) > 0 {
                return scope;
            }
            let (n, test) = (first.arg(0), first.arg(1));
            let none_below = |bound: Term| every(bound, |i| not(test.at(i)));
            let is_hit = and(within(first, n), test.at(first));
            let outcome = and(or(none_below(n), is_hit), or(le(n, first), and(test.at(first), not(none_below(n)))));
            // The first fact is not simplified, which would prove it from itself and leave nothing.
            let scope = scope.mark("first", &[first]).record(lemma!(none_before_first(n, test): none_below(first)));
            scope.learn(lemma!(first_spec(n, test): outcome)).add_index(first)
        })
    }

    /// That a count is not 0 has no arithmetic left in its normal form. This puts it back for the counts in `term`.
    pub fn explain_counts(self, term: Term) -> Scope {
        let sums = term.find_exposed(|part| part.op() == Op::Big(Monoid::Sum) && part.ty() == Ty::INT);
        let is_new = |test: &Term| self.by_arithmetic(*test, true).is_none();
        let is_about_items = |test: &Term| !is_formula(self.simplify(*test).rhs()) || self.decide(*test).is_some();
        let tests = sums.into_iter().map(|sum| lt(int(0), sum)).filter(is_new).filter(is_about_items);
        let facts = tests.filter_map(|test| budget::guess(budget::GLANCE, || self.attempt(test)));
        facts.fold(self, |scope, fact| scope.push(Entry::Fact(fact)))
    }

    /// Adds a fact in normal form.
    fn record(self, fact: Thm) -> Scope {
        let statement = fact.lhs();
        let atom = statement.of(Op::Not).map_or(statement, |[atom]| atom);
        if self.absurdity().is_some() || !budget::spend(2) {
            return self;
        }
        match atom.op() {
            Op::Bool(_) if statement == boolean(false) => self.push(Entry::Absurd(fact)),
            Op::Bool(_) => self,
            Op::And if atom == statement => fact.conjuncts().into_iter().fold(self, Scope::learn),
            Op::Big(Monoid::Every) if atom == statement => {
                let scope = self.push(Entry::Universal(fact)).push(Entry::Rewrite(fact));
                self.indices().into_iter().fold(scope, |scope, index| scope.instantiate(fact, index)).propagate(atom)
            }
            Op::Big(Monoid::Every) => self.push(Entry::Rewrite(fact.to_rewrite())).take_witness(fact).propagate(atom),
            Op::Eq if atom == statement => self.record_equality(fact),
            Op::Within if atom == statement => self.record_bounds(fact),
            _ => self.push(Entry::Fact(fact)).push(Entry::Rewrite(fact.to_rewrite())).propagate(atom),
        }
    }

    fn record_bounds(self, fact: Thm) -> Scope {
        let [i, n] = fact.lhs().of(Op::Within).expect("the fact is about bounds");
        let mut scope = self.push(Entry::Fact(fact)).push(Entry::Rewrite(fact));
        if let Some([xs]) = n.of(Op::Len)
            && let Some([items]) = xs.of(Op::Distinct)
            && matches!(i.op(), Op::Var(_))
        {
            let occurs = member(get(xs, i), items);
            scope = scope.learn(lemma!(member_distinct(xs.ty().element(), default_item(xs), items, i, fact): occurs));
        }
        if matches!(i.op(), Op::Var(_)) {
            scope = scope.add_index(i);
        }
        scope.propagate(fact.lhs())
    }

    fn record_equality(self, fact: Thm) -> Scope {
        let [a, b] = fact.lhs().of(Op::Eq).expect("the fact is an equality");
        let scope = self.push(Entry::Fact(fact)).push(Entry::Rewrite(fact));
        let Some((from, to)) = orient(fact.lhs()) else {
            let by_cases = || lemma!(equal_bool(a, b): fact.lhs() => ite(a, b, not(b))).sym().then(fact);
            return if a.ty() == Ty::BOOL { scope.learn(by_cases()) } else { scope.propagate(fact.lhs()) };
        };
        let equation = match (from, to) {
            sides if sides == (a, b) => Some(fact.to_equation()),
            sides if sides == (b, a) => Some(fact.to_equation().sym()),
            _ => solve(&[fact], eq(from, to), true).map(Thm::to_equation),
        };
        equation.map_or(scope, |equation| scope.rewrite_with(equation, Some(fact))).propagate(fact.lhs())
    }

    /// Rewrites the larger of two equal terms to the smaller from now on.
    pub fn equate(self, equation: Thm) -> Scope {
        let equation = if equation.lhs() < equation.rhs() { equation.sym() } else { equation };
        self.extended(Extension::Learn(eq(equation.lhs(), equation.rhs())), || self.rewrite_with(equation, None))
    }

    /// Also restates the older facts, but for the `source` of the rewrite.
    fn rewrite_with(self, equation: Thm, source: Option<Thm>) -> Scope {
        let from = equation.lhs();
        let mut scope = self.push(Entry::Rewrite(equation));
        for fact in self.facts().into_iter().rev().filter(|fact| Some(*fact) != source && fact.lhs().contains(from)) {
            scope = scope.restate(fact, equation);
        }
        // These are not simplified again, which would prove each from its old self and leave nothing.
        let is_about_it = |fact: &Thm| from.is_place() && from.ty().is_array() && fact.lhs().contains(from);
        for fact in self.universals().into_iter().rev().filter(is_about_it) {
            scope = scope.record(equation.inside(fact.lhs()).sym().then(fact));
        }
        // What held of an index still holds of the term that it has turned out to be.
        if self.indices().contains(&from) && matches!(equation.rhs().op(), Op::Var(_)) {
            scope = scope.add_index(equation.rhs());
        }
        scope
    }

    fn restate(self, fact: Thm, equation: Thm) -> Scope {
        let change = equation.inside(fact.lhs());
        if change.is_trivial() { self } else { self.push(Entry::Retired(fact.lhs())).learn(change.sym().then(fact)) }
    }

    /// Simplifies the facts that branch on something that `news` may have decided.
    fn propagate(self, news: Term) -> Scope {
        let mut scope = self;
        for fact in self.facts() {
            if fact.lhs() == news || fact.lhs().level() < news.level() || scope.absurdity().is_some() {
                continue;
            }
            let decided = conditions(fact.lhs()).into_iter().map(|test| scope.simplify(test));
            let decided = decided.filter(|change| matches!(change.rhs().op(), Op::Bool(_)));
            // What holds of every index may make a sum over them vanish.
            let is_over_news = |part: Term| {
                news.op() == Op::Big(Monoid::Every) && part.op() == Op::Big(Monoid::Sum) && part.arg(0) == news.arg(0)
            };
            let sums = fact.lhs().find_exposed(is_over_news).into_iter().map(|sum| scope.simplify_body(sum));
            if let Some(change) = decided.chain(sums.filter(|change| !change.is_trivial())).next()
                && scope.facts().contains(&fact)
            {
                scope = scope.restate(fact, change);
            }
        }
        scope
    }

    fn take_witness(self, fact: Thm) -> Scope {
        let [n, test] = fact.lhs().arg(0).of(Op::Big(Monoid::Every)).expect("the fact denies a universal one");
        let witness = make(Op::Witness, &[n, test]);
        if witness.summary().witnesses > MAX_WITNESS_DEPTH {
            return self;
        }
        let fails = lemma!(every_witness(n, test, fact): and(within(witness, n), not(test.at(witness))));
        self.learn(fails).add_index(witness)
    }

    fn add_index(self, index: Term) -> Scope {
        let known = self.indices();
        if known.contains(&index) || known.len() >= MAX_INDICES {
            return self;
        }
        let universals = self.universals().into_iter().rev();
        universals.fold(self.push(Entry::Index(index)), |scope, universal| scope.instantiate(universal, index))
    }

    fn instantiate(self, universal: Thm, index: Term) -> Scope {
        let (n, test) = (universal.lhs().arg(0), universal.lhs().arg(1));
        // Nested facts go along with nested loops. Other combinations are many, and wait until a goal needs them.
        let is_nested = universal.lhs().level() < index.level() || !matches!(index.op(), Op::Var(_));
        match is_nested.then(|| self.decide(within(index, n))).flatten() {
            Some(inside) => self.learn(lemma!(every_at(n, test, index, universal, inside): test.at(index))),
            None => self,
        }
    }
}

/// Solves an equality for the part of it that later terms should no longer mention.
fn orient(equality: Term) -> Option<(Term, Term)> {
    let [a, b] = equality.of(Op::Eq)?;
    let solutions: Vec<(Term, Term)> = if a.ty().is_number() && is_formula(equality) {
        let difference = Polynomial::difference(equality)?;
        let own_sort = difference.atoms().into_iter().filter(|atom| atom.ty() == a.ty());
        own_sort.filter_map(|atom| Some((atom, difference.solve_for(atom)?))).collect()
    } else {
        vec![(a, b), (b, a)]
    };
    let is_atom = |term: Term| {
        let selects = matches!(term.op(), Op::Get | Op::Len | Op::FromInl | Op::FromInr | Op::Quotient | Op::Remainder);
        let computes = matches!(term.op(), Op::Extern(_) | Op::Loop | Op::While | Op::Absorb(_) | Op::Big(Monoid::Sum));
        selects || computes || matches!(term.op(), Op::Var(_) | Op::Fst | Op::Snd | Op::First | Op::Witness)
    };
    solutions
        .into_iter()
        .filter(|(from, to)| is_atom(*from) && !to.contains(*from) && from.level() >= to.level())
        .filter(|(from, to)| from.summary().witnesses >= to.summary().witnesses)
        .max_by_key(|(from, _)| (from.summary().witnesses, from.level(), from.is_place(), *from))
}
