//! Rewrites a term to its normal form, with a proof.
//!
//! In a normal form every loop runs over the indices below a bound, and each accumulator has a loop of its own.
//! An array is a `tabulate` of its cells or, where its length depends on the data, a concatenation.
//! Each rule gives the equation of one step; this file finds where to take them.

mod arrays;
mod big;
mod counting;
mod counts;
mod firsts;
mod fusion;
mod guards;
mod lengths;
mod logic;
mod loops;
mod numbers;
mod projection;
mod tables;

use std::cell::{Cell, RefCell};

pub use big::{rebound, swap_sums};
pub use fusion::{cannot_fail, passes};
pub use projection::push_projections;

use super::arithmetic::is_polynomial_operator;
use super::logic::*;
use super::scope::Scope;

/// Keeps rules that feed each other from using up the stack.
const MAX_DEPTH: u32 = 4000;

#[derive(Default)]
struct Memory {
    results: Map<(Scope, Term), Thm>,
    /// The scopes in which a loop has been normalised, for the scopes below them to start from.
    loops: Map<Term, Vec<(Scope, Thm)>>,
    /// The loops that are being normalised. A fact about a loop leads back to it from inside it.
    entered: Set<Term>,
}

thread_local! {
    static MEMORY: RefCell<Memory> = RefCell::default();
    static DEPTH: Cell<u32> = const { Cell::new(0) };
}

impl Scope {
    pub fn simplify(self, term: Term) -> Thm {
        if term.args().is_empty() && !matches!(term.op(), Op::Var(_)) {
            return Thm::refl(term);
        }
        let home = self.home_of(term);
        if let Some(known) = MEMORY.with_borrow(|memory| memory.results.get(&(home, term)).copied()) {
            return known;
        }
        if !budget::spend(1) || DEPTH.get() > MAX_DEPTH {
            return Thm::refl(term);
        }
        let is_loop = term.is_binder() || matches!(term.op(), Op::Absorb(_) | Op::Distinct);
        if is_loop && !MEMORY.with_borrow_mut(|memory| memory.entered.insert(term)) {
            return home.rewrite_for(term).unwrap_or_else(|| Thm::refl(term));
        }
        DEPTH.set(DEPTH.get() + 1);
        let step = home.step(term);
        MEMORY.with_borrow_mut(|memory| memory.entered.remove(&term));
        let result = step.map_or_else(|| Thm::refl(term), |step| home.simplify_result(step));
        DEPTH.set(DEPTH.get() - 1);
        if !budget::exhausted() {
            MEMORY.with_borrow_mut(|memory| {
                memory.results.insert((home, term), result);
                if term.is_binder() && !result.is_trivial() {
                    memory.loops.entry(term).or_default().push((home, result));
                }
            });
        }
        result
    }

    /// Goes on to the normal form of the right side.
    pub fn simplify_result(self, equation: Thm) -> Thm {
        if equation.rhs().is_binder() {
            equation.rhs().descended_from(equation.lhs());
        }
        equation.then(self.simplify(equation.rhs()))
    }

    /// Proves a fact that simplifies to `true`.
    pub fn decide(self, test: Term) -> Option<Thm> {
        Some(self.simplify(test)).filter(|equation| equation.rhs().is_true())
    }

    fn step(self, term: Term) -> Option<Thm> {
        let changed = |equation: Thm| (!equation.is_trivial()).then_some(equation);
        let earlier = || {
            let known =
                |memory: &Memory| memory.loops.get(&term)?.iter().rfind(|(scope, _)| self.extends(*scope)).copied();
            MEMORY.with_borrow(known).map(|(_, equation)| equation)
        };
        self.rewrite_for(term)
            .or_else(earlier)
            .or_else(|| self.before_parts(term))
            .or_else(|| changed(self.simplify_parts(term)))
            .or_else(|| self.after_parts(term).and_then(changed))
    }

    /// The rules that drop or rearrange parts, which are therefore not normalised first.
    fn before_parts(self, term: Term) -> Option<Thm> {
        match term.op() {
            Op::Guided(_) => Some(Thm::refl(term.arg(0)).restated(term, term.arg(0))),
            Op::Unit => None,
            Op::Ite if cannot_fail(term) => Some(fusion::passes(term)),
            _ if term.ty() == Ty::UNIT => Some(lemma!(unit_eta(term): term => unit())),
            Op::Share => Some(Thm::computed(term, term.arg(1).at(term.arg(0)))),
            Op::Fst | Op::Snd => projection::step(term),
            Op::Len => self.length_rule(term),
            Op::While | Op::WhileOk => self.count_rounds(term),
            _ => self.fuse(term),
        }
    }

    fn after_parts(self, term: Term) -> Option<Thm> {
        match term.op() {
            Op::Loop => self.loop_rule(term),
            Op::Big(_) | Op::Tabulate => self.big_rule(term),
            Op::First => self.first_rule(term).or_else(|| self.sort_body(term)),
            Op::Ite => logic::rule(term).or_else(|| self.without_special_case(term)),
            Op::Get => arrays::rule(term).or_else(|| self.last_item(term)),
            Op::Absorb(_) => arrays::rule(term).or_else(|| self.table_rule(term)).or_else(|| self.extremum_rule(term)),
            _ => self
                .number_rule(term)
                .or_else(|| logic::rule(term))
                .or_else(|| arrays::rule(term))
                .or_else(|| self.table_rule(term)),
        }
    }

    fn simplify_parts(self, term: Term) -> Thm {
        let args = term.args();
        let plain = args.iter().enumerate().filter(|(_, arg)| !arg.is_lambda());
        match (term.op(), &args[..]) {
            (Op::Witness, _) => Thm::refl(term),
            (Op::Ite | Op::And | Op::Or, _) => self.simplify_branches(term),
            (op, _) if is_polynomial_operator(op) || matches!(op, Op::Le | Op::Lt | Op::Eq) => {
                Thm::congruence(term, plain.map(|(position, arg)| (position, self.simplify_atoms(*arg))))
            }
            _ => {
                let outside = Thm::congruence(term, plain.map(|(position, arg)| (position, self.simplify(*arg))));
                let is_indexed = matches!(term.op(), Op::Loop | Op::Big(_) | Op::Tabulate | Op::First);
                if !is_indexed || !outside.is_trivial() {
                    return outside;
                }
                self.bound_rule(term).unwrap_or_else(|| self.simplify_body(term))
            }
        }
    }

    pub fn simplify_body(self, term: Term) -> Thm {
        self.rewrite_body(term, |inner, body, _| Some(inner.simplify(body))).expect("simplifying never fails")
    }

    fn sort_body(self, term: Term) -> Option<Thm> {
        self.rewrite_body(term, |_, body, _| logic::sort_tests(body))
    }

    /// Leaves the sums and products at the top as they are, for one identity to normalise them all.
    fn simplify_atoms(self, term: Term) -> Thm {
        const MAX_INLINE: u32 = 2000;
        if is_polynomial_operator(term.op()) && term.size() < MAX_INLINE {
            self.simplify_parts(term)
        } else {
            self.simplify(term)
        }
    }

    /// Simplifies each branch knowing that it is taken.
    fn simplify_branches(self, term: Term) -> Thm {
        let c = term.arg(0);
        let condition = Thm::congruence(term, [(0, self.simplify(c))]);
        if !condition.is_trivial() {
            return condition;
        }
        if term.op() == Op::Ite
            && let Some([n, first]) = c.of(Op::Le)
            && let Some([_, test]) = first.of(Op::First).filter(|[bound, _]| *bound == n)
        {
            return Thm::congruence(
                term,
                [(0, lemma!(none_iff_first(n, test): every(n, |i| not(test.at(i))) => c).sym())],
            );
        }
        let explained = self.explain_firsts(c);
        if explained != self && matches!(explained.simplify(c).rhs().op(), Op::Bool(_)) {
            return Thm::congruence(term, [(0, explained.simplify(c))]);
        }
        if let Some(shortcut) = logic::by_condition(term) {
            return shortcut;
        }
        let equation = self.rewrite_branches(term, |case, position| {
            let branch = term.arg(position);
            let inner = if branch.args().is_empty() { self.assume_unread(case) } else { self.assume(case) };
            Some((inner, inner.simplify(branch)))
        });
        equation.filter(|equation| !equation.is_trivial()).unwrap_or_else(|| Thm::refl(term))
    }

    /// Enters a `loop`, `big` or `tabulate`: the scope of its body, and the arguments of its function.
    pub fn enter(self, term: Term) -> (Scope, Vec<Term>) {
        let (n, f) = (term.arg(0), term.arg(1));
        if term.op() != Op::Loop {
            let (inner, i) = self.index(&f.parameter_name("i"), n);
            return (inner, vec![i]);
        }
        let (inner, i) = self.index("i", n);
        let (inner, s) = inner.state(f, term.arg(2));
        (inner, vec![s, i])
    }

    /// Rewrites the body of a `loop`, `big` or `tabulate`. `rewrite` also gets the function's arguments.
    pub fn rewrite_body(self, term: Term, rewrite: impl FnOnce(Scope, Term, &[Term]) -> Option<Thm>) -> Option<Thm> {
        let (n, f) = (term.arg(0), term.arg(1));
        let (inner, arguments) = self.enter(term);
        let body = rewrite(inner, f.at_all(&arguments), &arguments)?;
        if body.is_trivial() {
            return Some(Thm::refl(term));
        }
        let (g, each) = (body.rhs().over_all(&arguments), self.close(inner, body));
        let result = term.with_arg(1, g);
        Some(match term.op() {
            Op::Loop => lemma!(loop_cong(n, f, g, term.arg(2), each): term => result),
            Op::Big(monoid) => lemma!(big_cong(Arg::Monoid(monoid, term.ty()), n, f, g, each): term => result),
            Op::First => lemma!(first_cong(n, f, g, each): term => result),
            _ => lemma!(tabulate_cong(n, f, g, each): term => result),
        })
    }
}

/// Moves an operator into the branches of the `if` at one of its arguments.
fn into_branches(term: Term, position: usize) -> Option<Thm> {
    let choice = term.arg(position);
    let [c, a, b] = choice.of(Op::Ite)?;
    let outer = lambda(choice.ty(), |x| term.with_arg(position, x));
    Some(lemma!(ite_push(outer, c, a, b): term => ite(c, outer.at(a), outer.at(b))))
}
