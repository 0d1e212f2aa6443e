//! Binders, substitution and searches in terms. Each walks a shared subterm once.

use super::{Args, Map, Op, Set, Term, Ty};

impl Term {
    /// Rebuilds from the top. `visit` sees each subterm with the number of binders above it,
    /// and gives its replacement, or `None` to go into it.
    pub fn transform(self, visit: &mut impl FnMut(Term, u32) -> Option<Term>) -> Term {
        fn go(
            term: Term,
            depth: u32,
            visit: &mut impl FnMut(Term, u32) -> Option<Term>,
            done: &mut Map<(Term, u32), Term>,
        ) -> Term {
            if let Some(result) = visit(term, depth).or_else(|| done.get(&(term, depth)).copied()) {
                return result;
            }
            let below = depth + u32::from(term.is_lambda());
            let args: Args = term.args().iter().map(|arg| go(*arg, below, visit, done)).collect();
            let result = term.with_args(&args);
            done.insert((term, depth), result);
            result
        }
        go(self, 0, visit, &mut Map::default())
    }

    /// Applies a function to a closed argument.
    pub fn at(self, argument: Term) -> Term {
        assert!(self.is_lambda() && self.parameter() == argument.ty(), "ill-typed application");
        self.arg(0).transform(&mut |term, depth| {
            if u32::from(term.summary().loose) <= depth {
                Some(term)
            } else {
                (term.op() == Op::Bound(depth)).then_some(argument)
            }
        })
    }

    pub fn at2(self, first: Term, second: Term) -> Term {
        self.at(first).at(second)
    }

    pub fn at_all(self, arguments: &[Term]) -> Term {
        arguments.iter().fold(self, |function, argument| function.at(*argument))
    }

    pub fn parameter(self) -> Ty {
        let Op::Lambda(ty) = self.op() else { unreachable!("not a function") };
        ty
    }

    /// The name of a function's parameter.
    pub fn parameter_name(self, otherwise: &str) -> String {
        self.origin().name.map_or_else(|| otherwise.to_owned(), |name| name.to_string())
    }

    fn cannot_contain(self, part: Term) -> bool {
        let (whole, part) = (self.summary(), part.summary());
        whole.newest < part.newest || whole.size < part.size
    }

    fn abstracted(self, part: Term, into_witnesses: bool) -> Term {
        let body = self.transform(&mut |term, depth| {
            if term == part {
                Some(Term::new(Op::Bound(depth), &[], part.ty()))
            } else {
                (term.cannot_contain(part) || (!into_witnesses && term.op() == Op::Witness)).then_some(term)
            }
        });
        let function = Term::new(Op::Lambda(part.ty()), &[body], body.ty());
        part.origin().name.map_or(function, |name| function.named(&name))
    }

    /// The function that gives this term when applied to `part`, in which `part` no longer occurs.
    pub fn over(self, part: Term) -> Term {
        self.abstracted(part, true)
    }

    pub fn over_all(self, parts: &[Term]) -> Term {
        parts.iter().rev().fold(self, |body, part| body.over(*part))
    }

    /// Like `over`, for rewriting: a witness is a name, and must stay what it is.
    pub fn context_of(self, part: Term) -> Term {
        self.abstracted(part, false)
    }

    pub fn replace(self, part: Term, by: Term) -> Term {
        self.replace_all(&[(part, by)])
    }

    /// Simultaneous replacement, of outer occurrences first.
    pub fn replace_all(self, pairs: &[(Term, Term)]) -> Term {
        self.transform(&mut |term, _| match pairs.iter().find(|(part, _)| *part == term) {
            Some((_, by)) => Some(*by),
            None => pairs.iter().all(|(part, _)| term.cannot_contain(*part)).then_some(term),
        })
    }

    /// Visits each subterm once, from the top and the left. `visit` says whether to go into it.
    pub fn explore(self, mut visit: impl FnMut(Term) -> bool) {
        let (mut seen, mut stack) = (Set::default(), vec![self]);
        while let Some(term) = stack.pop() {
            if seen.insert(term) && visit(term) {
                stack.extend(term.args().iter().rev());
            }
        }
    }

    pub fn contains(self, part: Term) -> bool {
        if matches!(part.op(), Op::Var(number) if number == self.summary().newest) {
            return true;
        }
        let mut found = false;
        self.explore(|term| {
            found |= term == part;
            !found && !term.cannot_contain(part)
        });
        found
    }

    /// The subterms that pass `test`, open ones too. The inside of a witness does not count.
    pub fn find_open(self, mut test: impl FnMut(Term) -> bool) -> Vec<Term> {
        let mut found = vec![];
        self.explore(|term| {
            if test(term) {
                found.push(term);
            }
            term.op() != Op::Witness
        });
        found
    }

    /// The closed subterms that pass `test`, under binders too.
    pub fn find(self, mut test: impl FnMut(Term) -> bool) -> Vec<Term> {
        self.find_open(|term| term.is_closed() && !term.is_lambda() && test(term))
    }

    /// The subterms outside all binders that pass `test`.
    pub fn find_exposed(self, mut test: impl FnMut(Term) -> bool) -> Vec<Term> {
        let mut found = vec![];
        self.explore(|term| {
            if !term.is_lambda() && test(term) {
                found.push(term);
            }
            !term.is_lambda() && term.op() != Op::Witness
        });
        found
    }

    pub fn has(self, mut test: impl FnMut(Op) -> bool) -> bool {
        !self.find_open(|term| test(term.op())).is_empty()
    }

    /// Oldest first.
    pub fn free_variables(self) -> Vec<Term> {
        let mut found = vec![];
        self.explore(|term| {
            if matches!(term.op(), Op::Var(_)) {
                found.push(term);
            }
            term.summary().newest > 0
        });
        found.sort_by_key(|variable| variable.summary().newest);
        found
    }
}
